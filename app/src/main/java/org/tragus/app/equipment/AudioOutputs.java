package org.tragus.app.equipment;

import java.util.Optional;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.Ceiling;
import org.tragus.hardware.audio.OutputDevice;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.input.Numbers;

/** Opens the sound card under the machine's ceilings. Every command that makes a sound comes through here. */
public final class AudioOutputs {
    private static final int SAFE_BUFFER_FRAMES = 8192;
    public static final String DEFAULT = "default";

    private AudioOutputs() {}

    /**
     * The buffer size for sounds that are known in advance. Latency does not matter for them, and a long buffer
     * prevents underruns on a busy machine.
     */
    public static int safeBufferFrames(int sampleRateHz) {
        return SAFE_BUFFER_FRAMES * Math.max(1, sampleRateHz / 44_100);
    }

    /**
     * Returns the full name of the device that matches. It is empty for "none", and unless exactly one device matches.
     */
    public static Optional<String> deviceName(String device) {
        try {
            return device.equalsIgnoreCase(Booth.NONE)
                    ? Optional.empty()
                    : Optional.of(OutputDevice.named(device).name());
        } catch (AudioException e) {
            // The error is reported when the device is opened.
            return Optional.empty();
        }
    }

    public static AudioOutput open(String device, int sampleRateHz, int bufferFrames, Rig rig, Messages messages) {
        AudioOutput output = OutputDevice.named(device)
                .open(
                        sampleRateHz,
                        bufferFrames,
                        new Ceiling(Decibels.toAmplitude(rig.levelDbfs()), Decibels.toAmplitude(rig.peakDbfs())));
        rig.calibration()
                .filter(known -> !known.device().equals(output.deviceName()))
                .ifPresent(known -> messages.warn(Numbers.fill(
                        "the calibration \"{}\" was made on the device \"{}\", but this is \"{}\"; levels in dB SPL may be wrong",
                        known.name(),
                        known.device(),
                        output.deviceName())));
        return output;
    }
}
