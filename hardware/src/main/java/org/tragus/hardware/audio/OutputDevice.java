package org.tragus.hardware.audio;

import java.util.List;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.tragus.hardware.FaultLog;

/** A sound card, or the system's default output. */
public final class OutputDevice {
    private final Mixer mixer;

    private OutputDevice(Mixer mixer) {
        this.mixer = mixer;
    }

    /** The devices that can play, with the system's default first. */
    public static List<OutputDevice> all() {
        return SoundCards.supporting(SourceDataLine.class).stream()
                .map(OutputDevice::new)
                .toList();
    }

    /** Finds a device by "default", its whole name, or a part of its name that no other has. */
    public static OutputDevice named(String name) {
        return new OutputDevice(SoundCards.named(SourceDataLine.class, name));
    }

    public String name() {
        return SoundCards.nameOf(mixer);
    }

    public String description() {
        return mixer.getMixerInfo().getDescription();
    }

    public List<Integer> bits() {
        return SoundCards.bits(mixer, SourceDataLine.class);
    }

    /** Opens the device at exactly this rate, with 24 bits where they are offered. The driver may round the buffer. */
    public AudioOutput open(int sampleRateHz, int bufferFrames, Ceiling ceiling) {
        FaultLog faults = new FaultLog(name());
        return new AudioOutput(
                name(),
                () -> new JavaSoundLine(SoundCards.open(
                        mixer, SourceDataLine.class, SourceDataLine::open, sampleRateHz, bufferFrames, faults)),
                ceiling,
                faults);
    }
}
