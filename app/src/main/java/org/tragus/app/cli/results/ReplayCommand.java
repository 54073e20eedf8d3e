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
    private final Set<String> printedNotes = new HashSet<>();
    /** Replaces the temporary folder of an unpacked zip by the zip's own name in a message. */
    private UnaryOperator<String> withZipPaths = UnaryOperator.identity();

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
        if (!UnpackedArchive.isZip(database.file)) {
            return replay(database.file);
        }
        try (UnpackedArchive archive = UnpackedArchive.of(database.file)) {
            withZipPaths = text -> text.replace(archive.folder().toString(), database.file.toString());
            return replay(archive.database());
        } catch (BadInputException e) {
            throw new BadInputException(withZipPaths.apply(String.valueOf(e.getMessage())), e);
        }
    }

    private int replay(Path file) {
        try (Database stored = Database.open(file)) {
            List<SessionRecord> sessions = stored.sessions().stream()
                    .filter(record -> session == null || record.number() == session)
                    .toList();
            BadInputException.require(
                    session == null || !sessions.isEmpty(),
                    "{} has no session {}",
                    database.file,
                    String.valueOf(session));
            if (trial != null && output != null) {
                return write(stored, sessions.get(0), trial, output);
            }
            return terminal.computeWithProgress("Verifying", progress -> {
                Runnable countTrial = progress.counting(
                        sessions.stream().mapToLong(SessionRecord::trials).sum());
                long failures = sessions.stream()
                        .filter(record -> !verify(stored, record, countTrial))
                        .count();
                return failures == 0 ? ExitStatus.OK : ExitStatus.FAILED;
            });
        }
    }

    private int write(Database stored, SessionRecord record, int number, Path file) {
        BadInputException.require(
                number >= 1 && number <= record.trials(),
                "session {} has the trials 1 to {}",
                record.number(),
                record.trials());
        OutputFile.check(file, List.of(database.file));
        Reproduction reproduction = Reproduction.of(stored, record, moved, this::note);
        reproduction.misreadings().forEach(sentence -> terminal.warn(MISREAD + withZipPaths.apply(sentence)));
        if (!reproduction.matches(number)) {
            terminal.say(Numbers.fill(
                    "Trial {} cannot be rendered as it was played, so nothing was written: {}",
                    number,
                    withZipPaths.apply(reproduction.cause(Installation.version()))));
            return ExitStatus.FAILED;
        }
        OutputFile.write(
                file,
                List.of(database.file),
                out -> reproduction.replay().trial(number).write(out));
        return ExitStatus.OK;
    }

    /** Prints a note only once, since several sessions can share an input. */
    private void note(String note) {
        if (printedNotes.add(note)) {
            terminal.say(withZipPaths.apply(note));
        }
    }

    private boolean verify(Database stored, SessionRecord record, Runnable countTrial) {
        String name = "session " + record.number() + " (" + record.subject() + "): ";
        try {
            Reproduction reproduction = Reproduction.of(stored, record, moved, this::note);
            int[] different = IntStream.rangeClosed(1, record.trials())
                    .filter(number -> {
                        countTrial.run();
                        return !reproduction.matches(number);
                    })
                    .toArray();
            terminal.print(name
                    + (different.length == 0
                            ? "all " + record.trials() + " trials match"
                            : Numbers.fill(
                                    "{} of {} trials differ, first trial {}: {}",
                                    different.length,
                                    record.trials(),
                                    different[0],
                                    withZipPaths.apply(reproduction.cause(Installation.version())))));
            reproduction
                    .misreadings()
                    .forEach(sentence -> terminal.print(name + MISREAD + withZipPaths.apply(sentence)));
            if (different.length == 0) {
                reproduction
                        .changedInputs()
                        .forEach(file -> terminal.warn(name + "the contents of " + withZipPaths.apply(file.toString())
                                + " have changed, in a way that none of its trials shows"));
            }
            return different.length == 0;
        } catch (BadInputException e) {
            terminal.print(name + "cannot be rendered: " + withZipPaths.apply(String.valueOf(e.getMessage())));
            return false;
        }
    }
}
