package org.tragus.app.cli.hrtf;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.analysis.HrtfTables;
import org.tragus.results.analysis.PeopleTables;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.individualize.HrtfModelFile;
import org.tragus.stimuli.toolbox.itd.HeadSize;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;
import org.tragus.stimuli.toolbox.itd.ScalePolynomial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "model",
        description = "Give a head's ITDs by a model, or its ITD scale.",
        footer = {
            "%nExample: tragus hrtf model savioja --head-width 15cm --head-depth 19cm --head-height 21cm",
            "Or:      tragus hrtf model ku100-objective --intertragus 15cm --head-perimeter 57cm"
        })
public final class HrtfModelCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "MODEL",
            description =
                    "woodworth, kuhn, kuhn-optimised, larcher, savioja, ellipsoid, ziegelwanger, enhanced, enhanced-plain, a trained model's file, a scale's coefficients, or fit.")
    String model = "";

    @Option(names = "--head-width", paramLabel = "LENGTH", description = "A whole dimension, with its unit.")
    @Nullable
    String width;

    @Option(names = "--head-height", paramLabel = "LENGTH", description = "Likewise.")
    @Nullable
    String height;

    @Option(names = "--head-depth", paramLabel = "LENGTH", description = "Likewise.")
    @Nullable
    String depth;

    @Option(names = "--interaural-distance", paramLabel = "LENGTH", description = "Between the ear canals.")
    @Nullable
    String distance;

    @Option(
            names = "--radius",
            paramLabel = "LENGTH",
            description = "Of the sphere (default: Algazi's, from the three dimensions).")
    @Nullable
    String radius;

    @Option(names = "--intertragus", paramLabel = "LENGTH", description = "For a scale.")
    @Nullable
    String intertragus;

    @Option(names = "--head-perimeter", paramLabel = "LENGTH", description = "Likewise.")
    @Nullable
    String perimeter;

    @Option(
            names = "--people",
            paramLabel = "FILE",
            description = "For fit: subjects with intertragus, head-perimeter, and a scale or an hrtf.")
    @Nullable
    Path people;

    @Option(
            names = "--hrtf",
            paramLabel = "HRTF",
            description = {
                "Whose directions are listed, or for fit the one to be scaled (default: a grid of 10 degrees).",
                HrtfArgument.HELP
            })
    String hrtf = HrtfSource.SPHERE;

    @Mixin
    TableOutput output = new TableOutput();

    public HrtfModelCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (model.equals("fit")) {
            BadInputException.require(people != null, "fit needs --people");
            terminal.print(
                    PeopleTables.scales(
                                    requireNonNull(people),
                                    HrtfArgument.open(hrtf, terminal).hrtf(),
                                    terminal::warn)
                            .numbers()
                            .stream()
                            .map(number -> Numbers.significant(number, 7))
                            .collect(Collectors.joining(" ")));
        } else if (intertragus != null || perimeter != null || ScalePolynomial.PUBLISHED.containsKey(model)) {
            terminal.print(Numbers.significant(
                    ScalePolynomial.parse(model)
                            .factor(
                                    100 * metres("intertragus", intertragus),
                                    100 * metres("head-perimeter", perimeter),
                                    terminal::warn),
                    6));
        } else {
            ItdModel itds = model.matches("[\\w-]+")
                    ? BadInputException.naming("MODEL", () -> Words.constant(ItdFormula.class, model))
                            .of(head())
                    : HrtfModelFile.read(UserPath.of(model)).itdPolynomial().of(head());
            List<Direction> grid = HrtfArgument.open(hrtf, terminal).hrtf().grid();
            output.write(
                    HrtfTables.itds(
                            grid, grid.stream().mapToDouble(itds::seconds).toArray()),
                    HrtfSource.files(List.of(hrtf, model)),
                    terminal);
        }
    }

    private HeadSize head() {
        Map<HeadSize.Dimension, Double> metres = new EnumMap<>(HeadSize.Dimension.class);
        for (HeadSize.Dimension dimension : HeadSize.Dimension.values()) {
            Optional.ofNullable(
                            switch (dimension) {
                                case HEAD_WIDTH -> width;
                                case HEAD_HEIGHT -> height;
                                case HEAD_DEPTH -> depth;
                                case INTERAURAL_DISTANCE -> distance;
                                case RADIUS -> radius;
                            })
                    .ifPresent(text -> metres.put(dimension, metres(dimension.word(), text)));
        }
        return new HeadSize(metres);
    }

    private static double metres(String flag, @Nullable String text) {
        BadInputException.require(text != null, "a scale needs --{}", flag);
        return BadInputException.naming(
                "--" + flag, () -> Quantity.parse(requireNonNull(text)).in(Unit.METRES));
    }
}
