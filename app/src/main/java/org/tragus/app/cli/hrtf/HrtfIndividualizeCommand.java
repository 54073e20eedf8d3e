package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.analysis.PeopleTables;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.individualize.Anthropometry;
import org.tragus.stimuli.toolbox.individualize.HrtfEstimator;
import org.tragus.stimuli.toolbox.individualize.HrtfModel;
import org.tragus.stimuli.toolbox.individualize.HrtfModelFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "individualize",
        description = "Estimate a person's HRTF from their measurements.",
        footer =
                "%nExample: tragus hrtf individualize --model hutubs.model --anthropometry subjects.csv --subject S01 -o S01.sofa")
public final class HrtfIndividualizeCommand implements Runnable {
    private final Terminal terminal;

    @Option(names = "--model", required = true, paramLabel = "MODEL", description = "From \"tragus hrtf train\".")
    Path model = Path.of("");

    @Option(
            names = "--anthropometry",
            required = true,
            paramLabel = "FILE",
            description = "A table with x1 to x3, L_d1 to L_d8 and R_d1 to R_d8.")
    Path anthropometry = Path.of("");

    @Option(names = "--subject", required = true, paramLabel = "ID", description = "Whose row to take.")
    String subject = "";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "ridge (the default), regression, mean, match or scaling.")
    HrtfEstimator.Method method = HrtfEstimator.Method.RIDGE;

    @Option(names = "--components", paramLabel = "N", description = "For regression (default: 15).")
    int components = HrtfEstimator.DEFAULT_COMPONENTS;

    @Mixin
    SofaOutput output = new SofaOutput();

    public HrtfIndividualizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        BadInputException.require(components >= 1, "--components must be at least 1");
        Map<String, Anthropometry> table = PeopleTables.anthropometry(anthropometry, terminal::warn);
        Anthropometry measures = Optional.ofNullable(table.get(subject))
                .orElseThrow(() -> new BadInputException(anthropometry + " has no subject \"" + subject + "\""));
        HrtfModel trained = HrtfModelFile.read(model);
        Hrtf hrtf = BadInputException.naming(
                anthropometry + ", subject " + subject,
                () -> new HrtfEstimator().hrtf(trained, measures, method, components));
        Map<String, String> description = new TreeMap<>(trained.description());
        description.put("ListenerShortName", subject);
        String historyEntry = Numbers.fill(
                "Tragus: estimated from anthropometry by {}, from {} subjects; not measured",
                Words.of(method),
                trained.people().size());
        output.write(hrtf, description, historyEntry, List.of(model, anthropometry), terminal);
    }
}
