package org.tragus.results.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.TextFile;

/** Brings a database up to this version's tables. Each step is a script, and the file counts the steps it has had. */
record Schema(List<String> steps) {
    static final Schema CURRENT = new Schema(
            List.of(TextFile.resource(Schema.class, "schema-1.sql"), TextFile.resource(Schema.class, "schema-2.sql")));

    /** The ASCII letters "TRGS", which mark the file as a Tragus database. */
    private static final int APPLICATION_ID = 0x54524753;

    private record Header(int applicationId, int version, boolean empty) {}

    /** Refuses another program's file, and one from a later version, without changing either. */
    int versionOf(Sql sql) {
        Header header = sql.list(
                        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version",
                        row -> new Header(row.getInt(1), row.getInt(2), row.getInt(3) == 0))
                .get(0);
        int version = header.version();
        BadInputException.require(
                header.applicationId() == APPLICATION_ID || (version == 0 && header.empty()),
                "{}: this is not a Tragus database",
                sql.file());
        BadInputException.require(
                version <= steps.size(),
                "{}: a later version of Tragus wrote this database (schema {}, and this one knows {}); update Tragus",
                sql.file(),
                version,
                steps.size());
        return version;
    }

    void migrate(Sql sql) {
        int version = versionOf(sql);
        if (version == steps.size()) {
            return;
        }
        Path backup = Path.of(sql.file() + ".schema-" + version + ".backup");
        if (version > 0 && !Files.exists(backup)) {
            // An interrupted copy must not pass for the backup.
            Path partial = Path.of(backup + "." + ProcessHandle.current().pid() + ".partial");
            sql.copyTo(partial);
            try {
                Files.move(partial, backup, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw BadInputException.about(backup, e);
            }
        }
        applySteps(sql);
    }

    /** Migrates without a backup, which suits a temporary copy. */
    void applySteps(Sql sql) {
        sql.write(() -> {
            // Another program may have got here first.
            steps.subList(versionOf(sql), steps.size()).forEach(sql::script);
            sql.execute("PRAGMA application_id = " + APPLICATION_ID);
            sql.execute("PRAGMA user_version = " + steps.size());
        });
    }
}
