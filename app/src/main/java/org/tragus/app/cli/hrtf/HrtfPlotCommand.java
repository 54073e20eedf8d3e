package org.tragus.app.cli.hrtf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.plot.Figure;
import org.tragus.results.plot.HrtfFigures;
import org.tragus.results.plot.Raster;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.headphone.HeadphoneFilter;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plot",
        description = "Draw an HRTF, or a headphone filter, as SVG or PNG.",
        footer = "%nExample: tragus hrtf plot S01.sofa --kind median-plane -o S01.png")
public final class HrtfPlotCommand implements Runnable {
    enum PlotKind {
        MAGNITUDE,
        MEDIAN_PLANE,
        INTERAURAL,
        SURFACE,
        HEADPHONES
    }

    private final Terminal terminal;

    @Mixin
    HrtfArgument source = new HrtfArgument();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "magnitude (the default), median-plane, interaural, surface, or headphones for placements in place of HRTF.")
    PlotKind kind = PlotKind.MAGNITUDE;

    @Option(names = "--azimuth", paramLabel = "DEG", description = "Of the magnitude (default: 0).")
    String azimuth = "0";

    @Option(names = "--elevation", paramLabel = "DEG", description = "Likewise.")
    String elevation = "0";

    @Option(
            names = "--filter",
            paramLabel = "FILE",
            description = "The headphone filter (default: designed from the placements).")
    @Nullable
    Path filter;

    @Mixin
    EstimatorOption estimator = new EstimatorOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "An .svg or .png file (default: SVG on standard output).")
    @Nullable
    Path output;

    public HrtfPlotCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        BadInputException.require(
                output == null || output.toString().matches("(?is).*\\.(svg|png)"), "-o must end in .svg or .png");
        Figure figure = switch (kind) {
            case MAGNITUDE ->
                HrtfFigures.magnitude(
                        source.read(terminal),
                        new Direction(
                                Flags.quantity("--azimuth", azimuth, Unit.DEGREES),
                                Flags.quantity("--elevation", elevation, Unit.DEGREES)));
            case MEDIAN_PLANE -> HrtfFigures.medianPlane(source.read(terminal));
            case INTERAURAL -> HrtfFigures.interaural(source.read(terminal), estimator.chosen);
            case SURFACE -> HrtfFigures.surface(source.read(terminal));
            case HEADPHONES -> {
                Placements placements = Placements.read(source.files());
                yield HrtfFigures.headphones(
                        placements,
                        (filter == null ? Equalization.DEFAULT.design(placements) : HeadphoneFilter.read(filter))
                                .taps());
            }
        };
        if (output == null) {
            terminal.print(figure.svg());
        } else {
            byte[] bytes = output.toString().matches("(?is).*png")
                    ? Raster.png(figure)
                    : figure.svg().getBytes(UTF_8);
            OutputFile.write(output, source.files(), out -> out.write(bytes));
        }
    }
}
