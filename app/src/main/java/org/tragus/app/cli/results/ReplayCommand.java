package org.tragus.app.cli.results;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.terminal.ExitStatus;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.Installation;
import org.tragus.app.workflow.OutputFile;
import org.tragus.results.archive.UnpackedArchive;
import org.tragus.results.store.Database;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.replay.Reproduction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Write a stored trial as WAV, or render all of them again and compare their hashes.",
        footer = {
            "%nExamples: tragus replay --session 1 --trial 21 -o trial.wav",
            "          tragus replay --verify [--db study.zip]"
        })
public final class ReplayCommand implements Callable<Integer> {
    private static final String MISREAD = "it was run with a misread file: ";

    private final Terminal terminal;
    private final Set<String> noted = new HashSet<>();
    /** Names a zip's files by the zip, not by the temporary folder that they were unpacked into. */
    private UnaryOperator<String> shown = UnaryOperator.identity();

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Option(names = "--session", paramLabel = "N", description = "The session; with --verify the default is all.")
    @Nullable
    Integer session;

    @Option(names = "--trial", paramLabel = "N", description = "The trial, as numbered in \"tragus export trials\".")
    @Nullable
    Integer trial;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The WAV file to write.")
    @Nullable
    Path output;

    @Option(names = "--verify", description = "Exit with 1 unless every trial renders to the samples that were played.")
    boolean verify;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Where a parameter's file is now, if it has moved.")
    Map<String, String> moved = new LinkedHashMap<>();

    public ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        BadInputException.require(
                verify ? trial == null && output == null : session != null && trial != null && output != null,
                "give either --verify, or --session, --trial and -o");
        if (!UnpackedArchive.isOne(database.file)) {
            return replay(database.file);
        }
        try (UnpackedArchive archive = UnpackedArchive.of(database.file)) {
            shown = text -> text.replace(archive.folder().toString(), database.file.toString());
            return replay(archive.database());
        } catch (BadInputException e) {
            throw new BadInputException(shown.apply(String.valueOf(e.getMessage())), e);
        }
    }

    private int replay(Path file) {
        try (Database stored = Database.open(file)) {
            List<SessionRecord> sessions = stored.sessions().stream()
                    .filter(known -> session == null || known.number() == session)
                    .toList();
            BadInputException.require(
                    session == null || !sessions.isEmpty(),
                    "{} has no session {}",
                    database.file,
                    String.valueOf(session));
            if (trial != null && output != null) {
                return write(stored, sessions.get(0), trial, output);
            }
            return terminal.showing("Verifying", progress -> {
                Runnable count = progress.counting(
                        sessions.stream().mapToLong(SessionRecord::trials).sum());
                long failures = sessions.stream()
                        .filter(known -> !verify(stored, known, count))
                        .count();
                return failures == 0 ? ExitStatus.OK : ExitStatus.FAILED;
            });
        }
    }

    private int write(Database stored, SessionRecord known, int number, Path file) {
        BadInputException.require(
                number >= 1 && number <= known.trials(),
                "session {} has the trials 1 to {}",
                known.number(),
                known.trials());
        OutputFile.check(file, List.of(database.file));
        Reproduction again = Reproduction.of(stored, known, moved, this::note);
        again.misreadings().forEach(sentence -> terminal.warn(MISREAD + shown.apply(sentence)));
        if (!again.matches(number)) {
            terminal.say(Numbers.fill(
                    "Trial {} cannot be rendered as it was played, so nothing was written: {}",
                    number,
                    shown.apply(again.cause(Installation.version()))));
            return ExitStatus.FAILED;
        }
        OutputFile.write(file, List.of(database.file), out -> again.replay().write(number, out));
        return ExitStatus.OK;
    }

    /** Sessions share their inputs, and each note is said once. */
    private void note(String note) {
        if (noted.add(note)) {
            terminal.say(shown.apply(note));
        }
    }

    private boolean verify(Database stored, SessionRecord known, Runnable count) {
        String name = "session " + known.number() + " (" + known.subject() + "): ";
        try {
            Reproduction again = Reproduction.of(stored, known, moved, this::note);
            int[] different = IntStream.rangeClosed(1, known.trials())
                    .filter(number -> {
                        count.run();
                        return !again.matches(number);
                    })
                    .toArray();
            terminal.print(name
                    + (different.length == 0
                            ? "all " + known.trials() + " trials match"
                            : Numbers.fill(
                                    "{} of {} trials differ, first trial {}: {}",
                                    different.length,
                                    known.trials(),
                                    different[0],
                                    shown.apply(again.cause(Installation.version())))));
            again.misreadings().forEach(sentence -> terminal.print(name + MISREAD + shown.apply(sentence)));
            if (different.length == 0) {
                again.changedInputs()
                        .forEach(file -> terminal.warn(name + "the contents of " + shown.apply(file.toString())
                                + " have changed, in a way that none of its trials shows"));
            }
            return different.length == 0;
        } catch (BadInputException e) {
            terminal.print(name + "cannot be rendered: " + shown.apply(String.valueOf(e.getMessage())));
            return false;
        }
    }
}
