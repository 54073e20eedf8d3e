package org.tragus.protocols.plan;

import java.util.Optional;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.Renderer;

/** How a protocol's sounds are played. Its level is in dBFS, or in dB SPL if the rig is calibrated. */
public record AudioSettings(int sampleRateHz, Quantity level, Optional<Hrir> headphoneFilter, Rig rig) {
    /** These settings with the calibration that a stored session was played under. */
    public AudioSettings under(Optional<Calibration> calibration) {
        return new AudioSettings(
                sampleRateHz, level, headphoneFilter, new Rig(calibration, rig.levelDbfs(), rig.peakDbfs()));
    }

    public double levelDbfs() {
        return level.value() - calibration().map(Calibration::meanDbSpl).orElse(0.0);
    }

    /** For a level in dB SPL, the renderer compensates the calibrated difference between the ears, unless there is a headphone filter. */
    public Renderer renderer(long seed) {
        if (headphoneFilter.isPresent() || calibration().isEmpty()) {
            return new Renderer(sampleRateHz, levelDbfs(), headphoneFilter, seed);
        }
        double left = Decibels.toAmplitude(
                (calibration().get().rightDbSpl() - calibration().get().leftDbSpl()) / 2);
        Hrir trim = new Hrir(
                new EarResponse(new double[] {left}, 0), new EarResponse(new double[] {1 / left}, 0), sampleRateHz);
        return new Renderer(
                sampleRateHz,
                levelDbfs() + Decibels.ofPower((left * left + 1 / (left * left)) / 2),
                Optional.of(trim),
                seed);
    }

    private Optional<Calibration> calibration() {
        return level.unit() == Unit.DB_SPL ? Optional.of(rig.calibration().orElseThrow()) : Optional.empty();
    }
}
