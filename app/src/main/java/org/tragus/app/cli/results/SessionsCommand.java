package org.tragus.app.cli.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.store.Annotations;
import org.tragus.results.store.Database;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.table.Row;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sessions",
        description = "List sessions, add notes to them, and exclude them or their runs from the results.",
        footer = "%nExample: tragus sessions exclude 7 --run 3 --reason \"the headphones slipped\"",
        synopsisSubcommandLabel = "COMMAND")
public record SessionsCommand(Terminal terminal) {
    private static final String SESSION = "The session's number, from \"tragus sessions list\".";

    @Command(
            name = "list",
            description = "List the sessions, with their notes and exclusions.",
            footer = "%nExample: tragus sessions list --subject S01")
    void list(
            @Option(names = "--subject", paramLabel = "ID", description = "Only this subject's.")
                    Optional<String> subject,
            @Mixin DatabaseOption database,
            @Mixin TableOutput output) {
        try (Database stored = Database.open(database.file)) {
            subject.ifPresent(stored.subjects()::get);
            List<Row> rows = stored.sessions().stream()
                    .filter(session -> subject.orElse(session.subject()).equals(session.subject()))
                    .map(session -> row(session, stored.annotations().of(session.number())))
                    .toList();
            output.write(Row.table(rows), List.of(database.file), terminal);
        }
    }

    @Command(
            name = "note",
            description = "Add a note to a session. The report shows it.",
            footer = "%nExample: tragus sessions note 7 \"has a cold\"")
    void note(
            @Parameters(index = "0", paramLabel = "SESSION", description = SESSION) int session,
            @Parameters(index = "1..*", arity = "1..*", paramLabel = "TEXT", description = "The note.")
                    List<String> words,
            @Mixin DatabaseOption database) {
        try (Database stored = Database.open(database.file)) {
            stored.annotations().addNote(session, String.join(" ", words));
            terminal.say("Added the note to " + describe(stored, session, Optional.empty()) + ".");
        }
    }

    @Command(
            name = "exclude",
            description =
                    "Leave a session, or one of its runs, out of exports, analyses and the report. Nothing is deleted.",
            footer = "%nExample: tragus sessions exclude 7 --run 3 --reason \"the headphones slipped\"")
    void exclude(
            @Parameters(paramLabel = "SESSION", description = SESSION) int session,
            @Option(names = "--run", paramLabel = "N", description = "Only this run, numbered as in the exports.")
                    Optional<Integer> run,
            @Option(
                            names = "--reason",
                            required = true,
                            paramLabel = "TEXT",
                            description = "Why; it is stored and reported.")
                    String reason,
            @Mixin DatabaseOption database) {
        try (Database stored = Database.open(database.file)) {
            stored.annotations().exclude(session, toOptionalInt(run), reason);
            terminal.say("Excluded " + describe(stored, session, run)
                    + ". Nothing is deleted, and \"tragus sessions include\" takes this back.");
        }
    }

    @Command(
            name = "include",
            description = "Take back an exclusion.",
            footer = "%nExample: tragus sessions include 7 --run 3")
    void include(
            @Parameters(paramLabel = "SESSION", description = SESSION) int session,
            @Option(names = "--run", paramLabel = "N", description = "The run that was excluded.")
                    Optional<Integer> run,
            @Mixin DatabaseOption database) {
        try (Database stored = Database.open(database.file)) {
            stored.annotations().include(session, toOptionalInt(run));
            terminal.say("Included " + describe(stored, session, run) + " again.");
            if (run.isPresent() && stored.annotations().of(session).excluded().isPresent()) {
                terminal.warn("the whole session is still excluded");
            }
        }
    }

    private static Row row(SessionRecord session, Annotations.OfSession annotations) {
        return new Row()
                .number("session", session.number())
                .text("subject", session.subject())
                .text("protocol", session.protocol())
                .text("listener", session.listener())
                .text("started_utc", annotations.startedUtc())
                .text("status", session.finished() ? "finished" : "unfinished")
                .number("trials", session.trials())
                .text("excluded", annotations.excluded().orElse(""))
                .text(
                        "excluded_runs",
                        annotations.runs().stream()
                                .flatMap(run ->
                                        run.excluded().map(reason -> "run " + run.number() + ": " + reason).stream())
                                .collect(Collectors.joining("; ")))
                .text("notes", String.join("; ", annotations.notes()));
    }

    /** Describes a session or run with its subject and condition, so that the user notices a mistyped number. */
    private static String describe(Database stored, int number, Optional<Integer> run) {
        SessionRecord session = stored.sessions().stream()
                .filter(known -> known.number() == number)
                .findFirst()
                .orElseThrow();
        return stored.annotations().of(number).runs().stream()
                        .filter(known -> run.equals(Optional.of(known.number())))
                        .map(known -> Numbers.fill(
                                "run {} ({}) of ", known.number(), (known.block() + " " + known.condition()).strip()))
                        .collect(Collectors.joining())
                + Numbers.fill("session {} ({}, {})", number, session.subject(), session.protocol());
    }

    private static OptionalInt toOptionalInt(Optional<Integer> run) {
        return run.map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
