package org.tragus.hardware.audio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;

/** Finds sound cards and opens their lines, for playing or for recording alike. */
final class SoundCards {
    private static final List<Integer> BITS_BY_PREFERENCE = List.of(24, 32, 16);

    interface Opening<T> {
        void open(T line, AudioFormat format, int bufferBytes) throws LineUnavailableException;
    }

    private SoundCards() {}

    /** The system's default comes first. */
    static List<Mixer> with(Class<? extends DataLine> kind) {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .map(AudioSystem::getMixer)
                .filter(mixer -> mixer.isLineSupported(new DataLine.Info(kind, null)))
                .toList();
    }

    /** "default", a whole name, or part of exactly one. Letter case does not matter. */
    static Mixer named(Class<? extends DataLine> kind, String name) {
        List<Mixer> all = with(kind);
        if (all.isEmpty()) {
            throw new AudioException("there is no sound card");
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        Function<Mixer, String> lower = mixer -> nameOf(mixer).toLowerCase(Locale.ROOT);
        List<Mixer> partly = wanted.equals("default")
                ? all.subList(0, 1)
                : all.stream()
                        .filter(mixer -> lower.apply(mixer).contains(wanted))
                        .toList();
        return partly.stream()
                .filter(mixer -> partly.size() == 1 || lower.apply(mixer).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new AudioException(
                        "\"" + name + "\" matches " + (partly.isEmpty() ? "none" : "several") + " of the sound devices "
                                + all.stream().map(SoundCards::nameOf).toList()));
    }

    static String nameOf(Mixer mixer) {
        return mixer.getMixerInfo().getName();
    }

    /** The stereo sample sizes that the driver offers, best first. */
    static List<Integer> bits(Mixer mixer, Class<? extends DataLine> kind) {
        return BITS_BY_PREFERENCE.stream()
                .filter(bits -> mixer.isLineSupported(new DataLine.Info(kind, format(AudioSystem.NOT_SPECIFIED, bits))))
                .toList();
    }

    /** Opens a stereo line at exactly this rate. */
    static <T extends DataLine> T open(
            Mixer mixer, Class<T> kind, Opening<T> opening, int sampleRateHz, int bufferFrames) {
        String reason = "it offers no stereo format of 16 bits or more";
        for (int bits : bits(mixer, kind)) {
            AudioFormat wanted = format(sampleRateHz, bits);
            try {
                T line = kind.cast(mixer.getLine(new DataLine.Info(kind, wanted)));
                opening.open(line, wanted, bufferFrames * wanted.getFrameSize());
                if (line.getFormat().matches(wanted)) {
                    return line;
                }
                reason = "it opened as " + line.getFormat();
                line.close();
            } catch (LineUnavailableException | IllegalArgumentException e) {
                reason = String.valueOf(e.getMessage());
            }
        }
        throw new AudioException(
                "the sound device \"" + nameOf(mixer) + "\" cannot work at " + sampleRateHz + " Hz: " + reason);
    }

    private static AudioFormat format(int sampleRateHz, int bits) {
        return new AudioFormat((float) sampleRateHz, bits, 2, true, false);
    }
}
