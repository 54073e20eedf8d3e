package org.tragus.results.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.tragus.results.export.SharedColumns;
import org.tragus.results.store.Subjects;
import org.tragus.results.store.archive.ArchiveCopy;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** The tables that an archive has beside the exports: its protocols, its inputs and the subjects' attributes. */
final class IndexTables {
    /** The file that holds a session's protocol text from {@code firstTrial} on. */
    record ProtocolFile(int session, int firstTrial, String file) {}

    private record Attribute(String subject, String name, String value) {}

    private IndexTables() {}

    static DescribedTable protocols(List<ProtocolFile> files) {
        return table(
                files,
                List.of(
                        session(ProtocolFile::session),
                        Column.whole(
                                "first_trial",
                                "The first trial of the session that had this text. A session has further rows if its text was "
                                        + "amended.",
                                ProtocolFile::firstTrial),
                        Column.text("file", "The protocol's text in this archive.", ProtocolFile::file)));
    }

    static DescribedTable inputs(List<ArchiveCopy.Input> inputs) {
        return table(
                inputs,
                List.of(
                        session(ArchiveCopy.Input::session),
                        Column.text("name", "The input as the database names it.", ArchiveCopy.Input::name),
                        Column.text(
                                "sha256",
                                "The SHA-256 of the file. For a folder of impulse responses it covers the files' names and hashes.",
                                ArchiveCopy.Input::sha256),
                        Column.text(
                                "file",
                                "The input's place in this archive; empty if it is not included.",
                                ArchiveCopy.Input::file),
                        Column.text(
                                "status",
                                "included, missing, or changed (the file had other contents when the archive was made, so it was left"
                                        + " out).",
                                ArchiveCopy.Input::status)));
    }

    static DescribedTable attributes(List<Subjects.Subject> subjects) {
        List<Attribute> attributes = new ArrayList<>();
        for (Subjects.Subject subject : subjects) {
            subject.attributes().forEach((name, value) -> attributes.add(new Attribute(subject.id(), name, value)));
        }
        return table(
                attributes,
                List.of(
                        new Column<>(SharedColumns.SUBJECT.heading(), attribute -> Cell.text(attribute.subject())),
                        Column.text(
                                "attribute",
                                "The name of one of the subject's attributes, from the lab's table of subjects.",
                                Attribute::name),
                        Column.level(
                                "value", "The attribute's value, with its unit if it has one.", Attribute::value)));
    }

    private static <T> Column<T> session(ToIntFunction<T> number) {
        return new Column<>(SharedColumns.SESSION.heading(), row -> Cell.whole(number.applyAsInt(row)));
    }

    private static <T> DescribedTable table(List<T> rows, List<Column<T>> columns) {
        return DescribedTable.of(columns, List.of(), rows::forEach);
    }
}
