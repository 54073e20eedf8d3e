package org.tragus.app.cli.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.file.HrirFolder;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.sofa.SofaWriter;
import org.tragus.stimuli.toolbox.sweep.SweepMeasurement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hrtf",
        description = "Measure HRIRs, or with a longer --length BRIRs, one direction at a time.",
        footer = {
            "%nExample: tragus measure hrtf --azimuths 0,345,330,315,300,285,270 -o S01-hrtf",
            "Then:    tragus run itd-jnd --subject S01 --set hrtf=S01-hrtf"
        })
public final class MeasureHrtfCommand implements Runnable {
    /** The reference is cut before the first reflection, so that the room is not divided out. */
    private static final double REFERENCE_SECONDS = 0.008;

    private final Terminal terminal;

    @Mixin
    SweepRecorder.Options options = new SweepRecorder.Options();

    @Option(
            names = "--azimuths",
            required = true,
            split = ",",
            paramLabel = "DEG",
            description = "0 is ahead and 90 left. A protocol needs 0 to set its level.")
    List<String> azimuths = new ArrayList<>();

    @Option(
            names = "--elevations",
            split = ",",
            paramLabel = "DEG",
            description = "Each is measured at every azimuth (default: 0).")
    List<String> elevations = new ArrayList<>();

    @Option(names = "--length", paramLabel = "TIME", description = "How much of each response to keep (default: 8 ms).")
    String length = "8 ms";

    @Option(
            names = "--loudspeaker",
            paramLabel = "CHANNEL",
            description = "The output that it is on: left, right or both (the default).")
    SweepRecorder.Channel loudspeaker = SweepRecorder.Channel.BOTH;

    @Option(names = "--no-reference", description = "Do not divide out the loudspeaker and the microphones.")
    boolean noReference;

    public MeasureHrtfCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        double seconds = SweepRecorder.length(length);
        List<Direction> directions = (elevations.isEmpty() ? List.of("0") : elevations)
                .stream()
                        .flatMap(elevation -> azimuths.stream()
                                .map(azimuth -> new Direction(
                                        Flags.quantity("--azimuths", azimuth, Unit.DEGREES),
                                        Flags.quantity("--elevations", elevation, Unit.DEGREES))))
                        .distinct()
                        .toList();
        try (SweepRecorder recorder = new SweepRecorder(
                options, directions.stream().map(HrirFolder::fileName).toList(), terminal)) {
            Optional<SweepMeasurement> reference = noReference
                    ? Optional.empty()
                    : Optional.of(recorder.take(
                            "Reference: put both microphones where the head's centre will be, with nobody there.",
                            loudspeaker,
                            REFERENCE_SECONDS));
            for (Direction direction : directions) {
                SweepMeasurement take = recorder.take(
                        "With the microphones in the ears, have the loudspeaker at " + direction + ".",
                        loudspeaker,
                        seconds + (noReference ? 0 : REFERENCE_SECONDS));
                recorder.save(
                        HrirFolder.fileName(direction),
                        reference.map(known -> take.dividedBy(known, seconds)).orElse(take.response()));
            }
        }
        HrtfSource takes = HrtfSource.open(options.takes().toString(), 0);
        takes.warnings().forEach(terminal::warn);
        Hrtf hrtf = takes.hrtf();
        OutputFile.write(
                options.sofa(),
                List.of(),
                out -> SofaWriter.hrtf(
                        hrtf, Map.of(), "Tragus: measured with sweeps; the distance of 1 m is nominal", out));
        terminal.say("Wrote " + options.sofa() + ".");
    }
}
