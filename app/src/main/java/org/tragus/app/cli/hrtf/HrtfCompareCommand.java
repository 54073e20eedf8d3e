package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.option.TableOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.analysis.HrtfTables;
import org.tragus.results.analysis.sheet.JndTables;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.compare.HrtfComparison;
import org.tragus.stimuli.toolbox.compare.JndCurve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Measure how two HRTFs differ, or the features of one.",
        footer = "%nExample: tragus hrtf compare S01.sofa builtin:kemar --per direction")
public final class HrtfCompareCommand implements Runnable {
    /** The values of --per. */
    enum Per {
        MEASURE,
        DIRECTION,
        FREQUENCY,
        NOTCH
    }

    private final Terminal terminal;

    @Mixin
    HrtfArgument source = new HrtfArgument();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "OTHER",
            description = "The second HRTF, which is not modified.")
    @Nullable
    String other;

    @Option(
            names = "--per",
            paramLabel = "ROW",
            description = "measure (the default), direction, frequency, or notch for the pinna notch's track.")
    Per per = Per.MEASURE;

    @Option(names = "--azimuth", paramLabel = "DEG", description = "Where the notch is tracked (default: 0).")
    String azimuth = "0";

    @Option(
            names = "--jnd",
            paramLabel = "FILE",
            description = "ITD thresholds as \"export thresholds\" gives them, with azimuth and threshold in us.")
    @Nullable
    Path jnd;

    @Option(
            names = "--tone-jnd",
            paramLabel = "FILE",
            description = "For the phase model: a table with frequency_hz and jnd_us (default: 9 us).")
    @Nullable
    Path toneJnd;

    @Mixin
    EstimatorOption estimator = new EstimatorOption();

    @Mixin
    TableOutput output = new TableOutput();

    public HrtfCompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Map<String, Hrtf> hrtfs = new LinkedHashMap<>();
        Hrtf first = source.read(terminal);
        Optional<Hrtf> second = Optional.ofNullable(other)
                .map(name -> HrtfArgument.open(name, terminal).hrtf());
        hrtfs.put("first", first);
        second.ifPresent(hrtf -> hrtfs.put("second", hrtf));
        Supplier<HrtfComparison> comparison = () -> HrtfComparison.of(
                first, second.orElseThrow(() -> new BadInputException("this table needs a second HRTF")));
        JndCurve itdJnds = jnd == null ? JndCurve.ITD_JND : JndTables.byLateralAngle(jnd, terminal::warn);
        JndCurve toneJnds = toneJnd == null ? JndCurve.TONE_JND : JndTables.byFrequency(toneJnd, terminal::warn);
        output.write(
                switch (per) {
                    case MEASURE ->
                        second.isEmpty()
                                ? HrtfTables.features(first, estimator.chosen)
                                : HrtfTables.summary(comparison.get(), estimator.chosen, itdJnds, toneJnds);
                    case DIRECTION -> HrtfTables.byDirection(comparison.get(), estimator.chosen, itdJnds, toneJnds);
                    case FREQUENCY -> HrtfTables.byFrequency(comparison.get());
                    case NOTCH -> HrtfTables.notches(hrtfs, Flags.quantity("--azimuth", azimuth, Unit.DEGREES));
                },
                Stream.concat(
                                HrtfSource.files(other == null ? List.of(source.name) : List.of(source.name, other))
                                        .stream(),
                                Stream.of(jnd, toneJnd).filter(Objects::nonNull))
                        .toList(),
                terminal);
    }
}
