package org.tragus.results.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.record.SessionRecord;

class BackupsTest {
    @TempDir
    Path folder;

    private Database database() {
        return Database.create(folder.resolve("tragus.db"));
    }

    private static void attend(Database database, String subject) {
        Protocol protocol = ProtocolReader.parse(Drafts.SMALL, "study.yaml", Path.of(""), Map.of());
        database.attend(protocol, Sitting.simulated(subject, ListenerSpec.parse("random", protocol), 1))
                .close();
    }

    @Test
    void onlyTheLatestAreKeptWhateverTheirDates() throws IOException {
        Path backups = Files.createDirectory(folder.resolve("tragus.db-backups"));
        Path fromTheFuture = Files.createFile(backups.resolve("0001_2999-01-01_000000Z.db"));
        Path usersOwn = Files.createFile(backups.resolve("keep-this.db"));
        try (Database database = database()) {
            List<Path> written = Stream.generate(database.backups()::write)
                    .limit(Backups.MAX_KEPT + 2)
                    .toList();
            assertThat(database.backups().files()).isEqualTo(written.subList(2, written.size()));
        }
        assertThat(fromTheFuture).doesNotExist();
        assertThat(usersOwn).exists();
    }

    @Test
    void erasingASubjectErasesThemFromTheBackupsUnderAnyEarlierId() throws IOException {
        Path backup;
        try (Database database = database()) {
            database.subjects().put(Map.of("OLD-4711", Map.of("remark", "tinnitus")));
            attend(database, "OLD-4711");
            attend(database, "B");
            backup = database.backups().write();
            database.subjects().rename("OLD-4711", "A", false);
            database.subjects().erase("A");
        }
        assertThat(Files.readString(backup, StandardCharsets.ISO_8859_1)).doesNotContain("OLD-4711", "tinnitus");
        try (Database database = Database.open(backup)) {
            assertThat(database.sessions()).extracting(SessionRecord::subject).containsExactly("B");
        }
    }
}
