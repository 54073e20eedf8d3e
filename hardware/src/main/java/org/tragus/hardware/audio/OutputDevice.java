package org.tragus.hardware.audio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;

/** A sound card, or the system's default output. */
public final class OutputDevice {
    private static final List<Integer> BITS_BY_PREFERENCE = List.of(24, 32, 16);

    private final Mixer mixer;

    private OutputDevice(Mixer mixer) {
        this.mixer = mixer;
    }

    /** The devices that can play, with the system's default first. */
    public static List<OutputDevice> all() {
        return Arrays.stream(AudioSystem.getMixerInfo())
                .map(AudioSystem::getMixer)
                .filter(mixer -> mixer.isLineSupported(new DataLine.Info(SourceDataLine.class, null)))
                .map(OutputDevice::new)
                .toList();
    }

    /** The device of that name or, failing that, those whose names contain it. Letter case does not matter. */
    public static List<OutputDevice> matching(String name) {
        List<OutputDevice> devices = all();
        List<OutputDevice> exact = devices.stream()
                .filter(device -> device.name().equalsIgnoreCase(name))
                .toList();
        String part = name.toLowerCase(Locale.ROOT);
        return exact.isEmpty()
                ? devices.stream()
                        .filter(device -> device.name().toLowerCase(Locale.ROOT).contains(part))
                        .toList()
                : exact;
    }

    public String name() {
        return mixer.getMixerInfo().getName();
    }

    public String description() {
        return mixer.getMixerInfo().getDescription();
    }

    /** The stereo sample sizes that the driver offers, best first. */
    public List<Integer> bits() {
        return BITS_BY_PREFERENCE.stream()
                .filter(bits -> mixer.isLineSupported(
                        new DataLine.Info(SourceDataLine.class, format(AudioSystem.NOT_SPECIFIED, bits))))
                .toList();
    }

    /** Opens the device at exactly this rate, with 24 bits where they are offered. */
    public AudioOutput open(int sampleRateHz) {
        String reason = "it offers no stereo format of 16 bits or more";
        for (int bits : bits()) {
            AudioFormat wanted = format(sampleRateHz, bits);
            try {
                SourceDataLine line = (SourceDataLine) mixer.getLine(new DataLine.Info(SourceDataLine.class, wanted));
                line.open(wanted, bufferFrames(sampleRateHz) * wanted.getFrameSize());
                if (line.getFormat().matches(wanted)) {
                    return new AudioOutput(name(), line);
                }
                reason = "it opened as " + line.getFormat();
                line.close();
            } catch (LineUnavailableException | IllegalArgumentException e) {
                reason = String.valueOf(e.getMessage());
            }
        }
        throw new AudioException(
                "the sound device \"" + name() + "\" cannot play at " + sampleRateHz + " Hz: " + reason);
    }

    /** A long buffer costs nothing when the whole trial is known in advance, and rides out a busy machine. */
    private static int bufferFrames(int sampleRateHz) {
        return 8192 * Math.max(1, sampleRateHz / 44_100);
    }

    private static AudioFormat format(int sampleRateHz, int bits) {
        return new AudioFormat((float) sampleRateHz, bits, 2, true, false);
    }
}
