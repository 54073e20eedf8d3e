package org.tragus.app.cli.device;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tragus.app.cli.option.CalibrationOption;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.workflow.OutputFile;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.audio.AudioInput;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.DropoutException;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.toolbox.sweep.Sweep;
import org.tragus.stimuli.toolbox.sweep.SweepMeasurement;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plays a sweep, records both microphones, and asks again until a take is good. */
final class SweepRecorder implements AutoCloseable {
    private static final int MAX_ATTEMPTS = 3;
    private static final double GOOD_SNR_DB = 40;
    private static final double TAIL_SECONDS = 0.6;

    /** The output channels that play the sweep. */
    enum Channel {
        LEFT,
        RIGHT,
        BOTH
    }

    /** The flags that both kinds of measurement share. */
    static final class Options {
        @Option(
                names = {"-o", "--output"},
                required = true,
                paramLabel = "FOLDER",
                description = "Where to put the WAV files; made if it is missing. FOLDER.sofa is written beside it.")
        Path folder = Path.of("");

        @Option(names = "--audio", paramLabel = "DEVICE", description = "The output, from \"tragus devices\".")
        String audio = AudioOutputs.DEFAULT;

        @Option(
                names = "--input",
                paramLabel = "DEVICE",
                description = "The input, with the left ear's microphone on its first channel.")
        String input = AudioOutputs.DEFAULT;

        @Option(names = "--level", paramLabel = "DBFS", description = "Of the sweep (default: -35 dBFS).")
        String level = "-35";

        @Option(names = "--sweep", paramLabel = "TIME", description = "Its length (default: 2 s).")
        String sweep = "2";

        @Option(names = "--sample-rate", paramLabel = "RATE", description = "Default: 48 kHz.")
        String sampleRate = "48000";

        @Mixin
        CalibrationOption calibration = new CalibrationOption();

        Path takes() {
            return Path.of(folder.toString().replaceFirst("(?i)\\.sofa$", ""));
        }

        Path sofa() {
            return Path.of(takes().toAbsolutePath().normalize() + ".sofa");
        }
    }

    private final Terminal terminal;
    private final Path folder;
    private final Sweep sweep;
    private final AudioOutput output;
    private final AudioInput input;

    /** Opens the devices. It throws if any of {@code files} exists, so that no measurement is made in vain. */
    SweepRecorder(Options options, List<String> files, Terminal terminal) {
        this.terminal = terminal;
        folder = options.takes();
        int rateHz = Flags.sampleRate(options.sampleRate);
        sweep = new Sweep(
                rateHz,
                Flags.quantity("--sweep", options.sweep, Unit.SECONDS),
                Flags.quantity("--level", options.level, Unit.DBFS));
        Rig rig = options.calibration.rig(terminal, Optional.of(options.audio));
        PeakLevels peaks = PeakLevels.of(new Stereo(sweep.samples(), sweep.samples(), rateHz));
        BadInputException.require(
                rig.excessDb(peaks) <= 0,
                "--level is {} dB too high: the sweep would {}",
                rig.excessDb(peaks),
                rig.breach(peaks));
        files.forEach(file -> BadInputException.require(
                !Files.exists(folder.resolve(file)),
                "{} already exists; measure into another folder",
                folder.resolve(file)));
        BadInputException.require(
                !Files.exists(options.sofa()), "{} already exists; measure into another folder", options.sofa());
        OutputFile.createFolder(folder);
        output = AudioOutputs.open(options.audio, rateHz, AudioOutputs.safeBufferFrames(rateHz), rig, terminal);
        try {
            input = AudioInput.open(options.input, rateHz);
        } catch (AudioException e) {
            output.close();
            throw e;
        }
    }

    static double length(String text) {
        double seconds = Flags.quantity("--length", text, Unit.SECONDS);
        BadInputException.require(seconds >= 0.002 && seconds <= 5, "--length must lie between 2 ms and 5 s");
        return seconds;
    }

    SweepMeasurement take(String prompt, Channel channel, double lengthSeconds) {
        int rateHz = sweep.sampleRateHz();
        double[] played =
                Arrays.copyOf(sweep.samples(), (int) ((sweep.seconds() + lengthSeconds + TAIL_SECONDS) * rateHz));
        double[] silence = new double[played.length];
        Stereo signal = new Stereo(
                channel == Channel.RIGHT ? silence : played, channel == Channel.LEFT ? silence : played, rateHz);
        for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            terminal.ask(attempt == 1 ? prompt + " Press Enter, and keep still." : "Press Enter to try again.");
            try {
                double[][] recorded = input.during(
                        () -> output.play(new BufferSource(signal, OptionalInt.empty())::next, frame -> true));
                SweepMeasurement take =
                        SweepMeasurement.of(sweep, new Stereo(recorded[0], recorded[1], rateHz), lengthSeconds);
                terminal.say("Signal-to-noise ratio: " + Math.round(take.snrDb()) + " dB"
                        + (take.snrDb() < GOOD_SNR_DB ? ", which is low; a longer --sweep raises it." : "."));
                return take;
            } catch (BadInputException | DropoutException e) {
                terminal.say("The take was rejected: " + e.getMessage() + ".");
            }
        }
        throw new AudioException(MAX_ATTEMPTS + " takes in a row were rejected; the earlier ones are saved");
    }

    void save(String name, Stereo response) {
        OutputFile.write(folder.resolve(name), List.of(), out -> WavWriter.write(response, out));
        terminal.print(folder.resolve(name).toString());
    }

    @Override
    public void close() {
        input.close();
        output.close();
    }
}
