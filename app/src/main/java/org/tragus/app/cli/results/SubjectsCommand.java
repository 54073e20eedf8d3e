package org.tragus.app.cli.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.store.Database;
import org.tragus.results.store.SubjectIds;
import org.tragus.results.store.SubjectTable;
import org.tragus.results.store.Subjects;
import org.tragus.results.table.Row;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "subjects",
        description = "Keep the subjects' files and measurements.",
        footer = "%nExample: tragus subjects import subjects.xlsx",
        synopsisSubcommandLabel = "COMMAND")
public record SubjectsCommand(Terminal terminal) {
    @Command(
            name = "import",
            description =
                    "Read a table with an ID and any attributes. An attribute overrides the protocol's parameter of its name.",
            footer = "%nExample: tragus subjects import subjects.xlsx")
    void importTable(
            @Parameters(paramLabel = "FILE", description = "A CSV or xlsx table.") Path file,
            @Mixin DatabaseOption database) {
        Map<String, Map<String, String>> subjects = SubjectTable.read(file, terminal::warn);
        try (Database stored = Database.create(database.file)) {
            stored.subjects().nearMatches(subjects.keySet()).forEach(terminal::warn);
            stored.subjects().put(subjects);
            stored.subjects().rememberTable(file);
        }
        terminal.say(Numbers.fill(
                "Imported {}, with the attributes {}.",
                Numbers.count(subjects.size(), "subject"),
                subjects.values().stream()
                        .flatMap(attributes -> attributes.keySet().stream())
                        .distinct()
                        .toList()));
    }

    @Command(
            name = "list",
            description = "List the subjects, with their attributes and the number of their sessions.",
            footer = "%nExample: tragus subjects list -o subjects.xlsx")
    void list(@Mixin DatabaseOption database, @Mixin TableOutput output) {
        try (Database stored = Database.open(database.file)) {
            List<Row> rows = stored.subjects().all().stream()
                    .map(subject -> new Row()
                            .text("subject", subject.id())
                            .number("sessions", subject.sessions())
                            .levels(List.copyOf(subject.attributes().keySet()), subject.attributes()))
                    .toList();
            output.write(Row.table(rows), List.of(database.file), terminal);
        }
    }

    @Command(
            name = "rename",
            description = "Give a subject's sessions and attributes another ID.",
            footer = "%nExample: tragus subjects rename s1 S01 --same")
    void rename(
            @Parameters(paramLabel = "ID", description = "The subject.") String id,
            @Parameters(paramLabel = "NEW", description = "The new ID.") String newId,
            @Mixin DatabaseOption database,
            @Option(
                            names = "--same",
                            description = "The new ID is in use, by the same person. Its attributes are kept.")
                    boolean samePerson) {
        try (Database stored = Database.open(database.file)) {
            stored.subjects()
                    .rename(id, newId, samePerson)
                    .forEach((name, value) -> terminal.warn(
                            Numbers.fill("{} keeps their own {}; that of {} was {}", newId, name, id, value)));
            SubjectIds.near(newId.strip(), stored.subjects().ids())
                    .forEach(near -> terminal.warn(
                            newId + " is another subject than " + near + ", whose ID is nearly the same"));
            terminal.say(Numbers.fill(
                    "{} is now {}, who has {}.",
                    id,
                    newId.strip(),
                    Numbers.count(stored.subjects().get(newId.strip()).sessions(), "session")));
        }
    }

    @Command(
            name = "remove",
            description = "Erase a subject's sessions and attributes for good.",
            footer = "%nExample: tragus subjects remove S01")
    void remove(
            @Parameters(paramLabel = "ID", description = "The subject.") String id,
            @Mixin DatabaseOption database,
            @Option(names = "--yes", description = "Do not ask first.") boolean confirmed) {
        try (Database stored = Database.open(database.file)) {
            Subjects.Subject subject = stored.subjects().get(id);
            String answer = confirmed
                    ? id
                    : terminal.ask(Numbers.fill(
                            "This erases {} and their {}, and cannot be undone. Type the ID, or yes, to go on:",
                            id,
                            Numbers.count(subject.sessions(), "session")));
            BadInputException.require(answer.equals(id) || answer.matches("(?i)y|yes"), "Nothing was removed.");
            stored.subjects().erase(id);
        }
        terminal.say(
                "Removed " + id + " from " + database.file
                        + " and its dated backups. Exports, archives, copies from before a migration, other booths' databases and the subject's own files are not touched.");
    }
}
