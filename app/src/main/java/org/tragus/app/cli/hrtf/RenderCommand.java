package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.option.HeadphonesOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.protocols.format.ModificationTable;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.BinauralFilter;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.FileRendering;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "render",
        description = "Write a sound from one direction as 32-bit float stereo WAV, at unity gain.",
        footer = {
            "%nExample: tragus render --hrtf builtin:kemar --azimuth 30 --sound impulse \\",
            "           --modify itd-offset=40us -o out.wav"
        })
public final class RenderCommand implements Runnable {
    private static final String IMPULSE = "impulse";

    private final Terminal terminal;

    @Option(
            names = "--hrtf",
            required = true,
            paramLabel = "HRTF",
            description = {HrtfArgument.HELP, "The word none renders without an HRTF."})
    String hrtf = "";

    @Option(names = "--azimuth", paramLabel = "DEG", description = "0 is ahead and 90 left (default: 0).")
    String azimuth = "0";

    @Option(names = "--elevation", paramLabel = "DEG", description = "Positive is up (default: 0).")
    String elevation = "0";

    @Option(
            names = "--sound",
            required = true,
            paramLabel = "SOUND",
            description = "impulse, or a WAV, AIFF, FLAC, NIST SPHERE or AU file.")
    String sound = IMPULSE;

    @Option(
            names = "--modify",
            paramLabel = "NAME=VALUE",
            completionCandidates = Modifications.class,
            description = "Applied in order: ${COMPLETION-CANDIDATES}.")
    List<String> modifications = new ArrayList<>();

    @Option(names = "--sample-rate", paramLabel = "RATE", description = "Such as 48kHz (default: the HRTF's own).")
    @Nullable
    String sampleRate;

    @Mixin
    HeadphonesOption headphones = new HeadphonesOption();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The WAV file to write.")
    Path output = Path.of("");

    public RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The modifications' names, for the help text and shell completion. */
    static final class Modifications implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ModificationTable.names().iterator();
        }
    }

    @Override
    public void run() {
        List<Path> inputs = HrtfSource.files(
                List.of(hrtf, sound, headphones.file.map(Path::toString).orElse(HrtfSource.NONE)));
        if (sound.equals(IMPULSE)) {
            Stereo response = filter(HrtfArgument.FALLBACK_RATE_HZ).taps();
            OutputFile.write(output, inputs, out -> WavWriter.write(response, out));
            return;
        }
        try (SoundFileReader wav = SoundFileReader.open(UserPath.of(sound))) {
            BinauralFilter filter = filter(wav.sampleRateHz());
            if (wav.channels() > 1) {
                terminal.warn(sound + " has " + wav.channels() + " channels; their mean is used as the source");
            }
            terminal.runWithProgress(
                    "Rendering",
                    progress -> OutputFile.write(output, inputs, out -> {
                        double peak = FileRendering.write(wav, filter, out, progress);
                        if (peak > 1) {
                            terminal.warn(Numbers.fill(
                                    "the result peaks {} dB above full scale; the file holds that, but a player would clip it",
                                    Decibels.ofAmplitude(peak)));
                        }
                    }));
            wav.warnings().forEach(terminal::warn);
        }
    }

    /** {@code fallbackRateHz} is used for the HRTF "none", which has no sample rate of its own. */
    private BinauralFilter filter(int fallbackRateHz) {
        Direction direction = new Direction(
                Flags.quantity("--azimuth", azimuth, Unit.DEGREES),
                Flags.quantity("--elevation", elevation, Unit.DEGREES));
        List<Modification> parsed = ModificationTable.parse(modifications, terminal::warn);
        Optional<Integer> wantedRateHz = Optional.ofNullable(sampleRate).map(Flags::sampleRate);
        HrtfSource source = HrtfSource.open(hrtf, wantedRateHz.orElse(fallbackRateHz));
        int rateHz = wantedRateHz.orElse(source.hrtf().sampleRateHz());
        Hrtf modified = Modification.applyAll(parsed, source.hrtf());
        BinauralFilter filter = modified.at(direction).filter(rateHz);
        source.warnings().forEach(terminal::warn);
        modified.caution(direction).ifPresent(terminal::warn);
        if (source.hrtf().earsReversed() && modified.earsReversed()) {
            terminal.warn(source.reversalNotice() + "; --modify swap-ears corrects it");
        }
        return headphones
                .filter(terminal, rateHz)
                .map(found -> filter.then(found.filter(rateHz)))
                .orElse(filter);
    }
}
