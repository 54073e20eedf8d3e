package org.tragus.app.cli.hrtf;

import java.util.stream.IntStream;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.results.analysis.HrtfTables;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.toolbox.itd.ItdMaximum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "itd",
        description = "Measure the ITD of each direction.",
        footer = "%nExample: tragus hrtf itd S01.sofa --estimator phase-delay --modify correct-offsets")
public final class HrtfItdCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    HrtfArgument source = new HrtfArgument();

    @Mixin
    EstimatorOption estimator = new EstimatorOption();

    @Mixin
    TableOutput output = new TableOutput();

    public HrtfItdCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Hrtf hrtf = source.read(terminal);
        double[] itds = estimator.chosen.seconds(hrtf, hrtf.grid());
        output.write(HrtfTables.itds(hrtf.grid(), itds), source.files(), terminal);
        IntStream.of(1, -1)
                .forEach(side -> ItdMaximum.of(hrtf.grid(), itds, side)
                        .ifPresent(maximum -> terminal.say(Numbers.fill(
                                "Greatest on the {}: {} us at {}.",
                                side > 0 ? "left" : "right",
                                Math.round(1e6 * maximum.seconds()),
                                maximum.direction()))));
    }
}
