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
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.FaultLog.Fault;

/** Finds sound cards and opens their lines, for playing or for recording alike. */
final class SoundCards {
    private static final List<Integer> BITS_BY_PREFERENCE = List.of(24, 32, 16);

    interface LineOpener<T> {
        void open(T line, AudioFormat format, int bufferBytes) throws LineUnavailableException;
    }

    private SoundCards() {}

    /** The cards that have this type of line, with the system's default first. */
    static List<Mixer> supporting(Class<? extends DataLine> lineType) {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .map(AudioSystem::getMixer)
                .filter(mixer -> mixer.isLineSupported(new DataLine.Info(lineType, null)))
                .toList();
    }

    /** Finds a card by "default", its whole name, or a part of exactly one name. Letter case does not matter. */
    static Mixer named(Class<? extends DataLine> lineType, String name) {
        List<Mixer> all = supporting(lineType);
        if (all.isEmpty()) {
            throw new AudioException("there is no sound card");
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        Function<Mixer, String> lowerCaseName = mixer -> nameOf(mixer).toLowerCase(Locale.ROOT);
        List<Mixer> matches = wanted.equals("default")
                ? all.subList(0, 1)
                : all.stream()
                        .filter(mixer -> lowerCaseName.apply(mixer).contains(wanted))
                        .toList();
        return matches.stream()
                .filter(mixer ->
                        matches.size() == 1 || lowerCaseName.apply(mixer).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new AudioException("\"" + name + "\" matches "
                        + (matches.isEmpty() ? "none" : "several") + " of the sound devices "
                        + all.stream().map(SoundCards::nameOf).toList()));
    }

    static String nameOf(Mixer mixer) {
        return mixer.getMixerInfo().getName();
    }

    /** The stereo sample sizes that the driver offers, best first. */
    static List<Integer> bits(Mixer mixer, Class<? extends DataLine> lineType) {
        return BITS_BY_PREFERENCE.stream()
                .filter(bits ->
                        mixer.isLineSupported(new DataLine.Info(lineType, format(AudioSystem.NOT_SPECIFIED, bits))))
                .toList();
    }

    /** Opens a stereo line at exactly this rate. */
    static <T extends DataLine> T open(
            Mixer mixer, Class<T> lineType, LineOpener<T> opener, int sampleRateHz, int bufferFrames, FaultLog faults) {
        String reason = "it offers no stereo format of 16 bits or more";
        List<Integer> offered = bits(mixer, lineType);
        if (offered.isEmpty()) {
            faults.log(Fault.FORMAT_REFUSED, reason);
        }
        for (int bits : offered) {
            AudioFormat wanted = format(sampleRateHz, bits);
            try {
                T line = lineType.cast(mixer.getLine(new DataLine.Info(lineType, wanted)));
                opener.open(line, wanted, bufferFrames * wanted.getFrameSize());
                if (line.getFormat().matches(wanted)) {
                    return line;
                }
                reason = "it opened as " + line.getFormat();
                line.close();
            } catch (LineUnavailableException | IllegalArgumentException e) {
                reason = String.valueOf(e.getMessage());
            }
            faults.log(Fault.FORMAT_REFUSED, bits + " bits at " + sampleRateHz + " Hz: " + reason);
        }
        throw new AudioException(
                "the sound device \"" + nameOf(mixer) + "\" cannot work at " + sampleRateHz + " Hz: " + reason);
    }

    private static AudioFormat format(int sampleRateHz, int bits) {
        return new AudioFormat((float) sampleRateHz, bits, 2, true, false);
    }
}
