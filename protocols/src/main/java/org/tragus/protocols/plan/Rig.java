package org.tragus.protocols.plan;

import java.util.Optional;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.PeakLevels;

/**
 * What a protocol must know of the machine that plays it: its calibration, and its ceilings for each ear. A protocol has
 * no way to change them.
 *
 * @param levelDbfs the ceiling on the RMS over 125 ms
 * @param ceilingSource says where the ceilings come from, if they are stricter than {@code calibration} alone makes them
 */
public record Rig(
        Optional<Calibration> calibration, double levelDbfs, double peakDbfs, Optional<String> ceilingSource) {
    private static final double UNCALIBRATED_LEVEL_DBFS = -15;
    private static final double UNCALIBRATED_PEAK_DBFS = -1;

    public static final Rig UNCALIBRATED = new Rig(Optional.empty(), UNCALIBRATED_LEVEL_DBFS, UNCALIBRATED_PEAK_DBFS);

    public Rig {
        peakDbfs = Math.min(0, peakDbfs);
    }

    public Rig(Optional<Calibration> calibration, double levelDbfs, double peakDbfs) {
        this(calibration, levelDbfs, peakDbfs, Optional.empty());
    }

    /** By how many dB a sound is too high for the ceilings; zero or less if it is not. NaN if it is not a number. */
    public double excessDb(PeakLevels sound) {
        return Math.max(Decibels.ofAmplitude(sound.peak()) - peakDbfs, Decibels.ofAmplitude(sound.rms()) - levelDbfs);
    }

    /** Words what a sound that is too high would do, such as "clip, and pass this machine's ceiling of -15 dBFS". */
    public String breach(PeakLevels sound) {
        if (Decibels.ofAmplitude(sound.peak()) - peakDbfs >= Decibels.ofAmplitude(sound.rms()) - levelDbfs) {
            return (sound.peak() > 1 ? "clip, and " : "") + "pass this machine's ceiling for peaks of "
                    + inWords(peakDbfs);
        }
        return (sound.peak() > 1 ? "clip, and " : "") + "pass this machine's ceiling of " + inWords(levelDbfs);
    }

    public String inWords(double dbfs) {
        return calibration
                        .map(known -> Numbers.brief(dbfs + known.louderDbSpl()) + " dB SPL")
                        .orElse(Numbers.brief(dbfs) + " dBFS")
                + ceilingSource.map(source -> " (" + source + ")").orElse("");
    }
}
