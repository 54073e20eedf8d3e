package org.tragus.stimuli.headphone;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;

/** An equalization filter that is ready to apply, with the warnings from its design or reading. */
public record HeadphoneFilter(Stereo taps, List<String> warnings) {
    /** This WAV comment distinguishes a written filter from a measurement, which is also a stereo impulse response. */
    private static final String MARK = "Tragus headphone equalization filter";

    public static HeadphoneFilter read(Path file) {
        return read(file, HeadphoneText.DEFAULT_RATE_HZ);
    }

    /**
     * Reads a filter, to be applied as it is. A sound file keeps its own rate, and one channel serves both ears. Text is
     * turned into taps at {@code textRateHz}.
     */
    public static HeadphoneFilter read(Path file, int textRateHz) {
        return read(file, textRateHz, false);
    }

    /** See {@link SoundFileReader#read(Path, double, boolean)} for {@code asRelease010}. */
    public static HeadphoneFilter read(Path file, int textRateHz, boolean asRelease010) {
        if (HeadphoneText.isTextFile(file)) {
            return HeadphoneText.filter(file, textRateHz);
        }
        BadInputException.require(
                !Placements.isSofa(file),
                "{}: a ready-made filter is a WAV file or an equalizer's text; a SOFA file holds measurements",
                file);
        SoundFile wav = SoundFileReader.readAs(file, Placements.MAX_SECONDS, asRelease010);
        List<double[]> channels = wav.channels();
        BadInputException.require(
                channels.size() <= 2, "{} has {} channels, and a filter has one or two", file, channels.size());
        BadInputException.require(
                channels.stream().allMatch(channel -> Samples.peak(channel) > 0), "{} is silent in one ear", file);
        return new HeadphoneFilter(
                new Stereo(channels.get(0), channels.get(channels.size() - 1), wav.sampleRateHz()),
                wav.warningsAsResponse(file.toString()));
    }

    /** Whether {@link #write} made this WAV file. */
    public static boolean isMarked(Path file) {
        return isMarked(SoundFileReader.read(file, Placements.MAX_SECONDS));
    }

    static boolean isMarked(SoundFile wav) {
        return wav.notes().contains(MARK);
    }

    public void write(OutputStream out) throws IOException {
        WavWriter.write(taps, MARK, out);
    }

    public Hrir response() {
        return Hrir.of(taps);
    }
}
