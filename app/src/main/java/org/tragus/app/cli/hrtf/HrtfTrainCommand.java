package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.List;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.results.analysis.HrtfTables;
import org.tragus.results.analysis.PeopleTables;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.toolbox.individualize.CrossValidation;
import org.tragus.stimuli.toolbox.individualize.HrtfModel;
import org.tragus.stimuli.toolbox.individualize.HrtfModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description = "Make a model from a database, and print each method's cross-validated error.",
        footer =
                "%nExample: tragus hrtf train --database hutubs --anthropometry hutubs/AnthropometricMeasures.csv -o hutubs.model")
public final class HrtfTrainCommand implements Runnable {
    private final Terminal terminal;

    @Option(
            names = "--database",
            required = true,
            paramLabel = "FOLDER",
            description = "SOFA or CIPIC files, each with its subject's ID or number in its name.")
    Path database = Path.of("");

    @Option(
            names = "--anthropometry",
            required = true,
            paramLabel = "FILE",
            description = "Their measurements: CSV, xlsx or CIPIC's anthro.mat.")
    Path anthropometry = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The file to write.")
    Path output = Path.of("");

    public HrtfTrainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        HrtfModel model = terminal.computeWithProgress(
                "Reading",
                progress -> HrtfModel.train(
                        database, PeopleTables.anthropometry(anthropometry, terminal::warn), terminal::say, progress));
        OutputFile.write(output, List.of(anthropometry, database), out -> HrtfModelFile.write(model, out));
        terminal.say(Numbers.fill(
                "Wrote {}: {} subjects, {} directions. Leaving out one subject at a time:",
                output,
                model.people().size(),
                model.directions().size()));
        new TableOutput()
                .write(
                        terminal.computeWithProgress(
                                "Cross-validating",
                                progress -> HrtfTables.scores(new CrossValidation(model, progress))),
                        List.of(),
                        terminal);
    }
}
