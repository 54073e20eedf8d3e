package org.tragus.app.cli.results;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.terminal.ExitStatus;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.Installation;
import org.tragus.app.workflow.OutputFile;
import org.tragus.results.archive.Archive;
import org.tragus.results.archive.SubjectKey;
import org.tragus.results.store.Database;
import org.tragus.results.store.archive.ArchiveCopy;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "archive",
        description = "Write one zip with the database, protocols, inputs, exports, a codebook and the report.",
        footer = {
            "%nExamples: tragus archive -o study.zip",
            "          tragus archive --replace-ids --no-free-text -o public.zip"
        })
public final class ArchiveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The zip to write.")
    Path output = Path.of("");

    @Option(names = "--subject", paramLabel = "ID", description = "Only this subject; repeat it for more.")
    Set<String> subjects = new LinkedHashSet<>();

    @Option(names = "--protocol", paramLabel = "NAME", description = "Only this protocol; likewise.")
    Set<String> protocols = new LinkedHashSet<>();

    @Option(
            names = "--replace-ids",
            description = "Replace subjects' IDs by random codes, and take this machine's folders out of paths.")
    boolean replaceIds;

    @Option(
            names = "--key",
            paramLabel = "FILE",
            description =
                    "The CSV file of IDs and codes, whose codes are kept if it exists (default: NAME-key.csv beside NAME.zip).")
    Optional<Path> key = Optional.empty();

    @Option(
            names = "--no-free-text",
            description =
                    "Leave out typed answers, notes, reasons for exclusion, details of events and attributes that are text.")
    boolean noFreeText;

    public ArchiveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Path> inputs = List.of(database.file);
        OutputFile.check(output, inputs);
        BadInputException.require(output.toString().matches("(?is).*\\.zip"), "{}: -o must end in .zip", output);
        BadInputException.require(replaceIds || key.isEmpty(), "--key is for --replace-ids");
        Path keyFile = key.orElse(Path.of(output.toString().replaceFirst("(?i)\\.zip$", "-key.csv")));
        if (replaceIds && !SubjectKey.isOne(keyFile)) {
            OutputFile.check(keyFile, inputs);
            BadInputException.require(
                    keyFile.toString().matches("(?is).*\\.csv"), "{}: --key must end in .csv", keyFile);
        }
        Set<String> printedNotes = new HashSet<>();
        Consumer<String> notes = note -> {
            if (printedNotes.add(note)) {
                terminal.say(note);
            }
        };
        try (Database stored = Database.open(database.file)) {
            Optional<SubjectKey> codes =
                    replaceIds ? Optional.of(SubjectKey.of(stored.subjects().ids(), keyFile)) : Optional.empty();
            ArchiveCopy.Options options =
                    new ArchiveCopy.Options(subjects, protocols, codes.map(SubjectKey::codes), !noFreeText);
            try (Archive archive = terminal.computeWithProgress(
                    "Archiving", progress -> Archive.of(stored, options, Installation.version(), notes, progress))) {
                // The key is written first, so that a failure cannot leave an archive without its key.
                codes.ifPresent(known -> OutputFile.writeUnchecked(keyFile, known::write));
                OutputFile.write(output, inputs, archive::write);
                return report(archive, keyFile);
            }
        }
    }

    private int report(Archive archive, Path keyFile) {
        archive.warnings().forEach(terminal::warn);
        archive.faults().forEach(terminal::warn);
        terminal.say(Numbers.fill(
                "Wrote {}: {} and {}.{}",
                output,
                Numbers.count(archive.sessions(), "session"),
                Numbers.count(archive.inputFiles(), "input"),
                archive.faults().isEmpty() ? "" : " It is incomplete, as said above."));
        if (replaceIds) {
            terminal.say("The key to its codes is " + keyFile + "; do not pass that on.");
        }
        if (replaceIds || noFreeText) {
            terminal.say(
                    "The insides of input files and the protocols' texts are unchanged, and so are dates and times. "
                            + "Check that they name nobody.");
        }
        return archive.faults().isEmpty() ? ExitStatus.OK : ExitStatus.FAILED;
    }
}
