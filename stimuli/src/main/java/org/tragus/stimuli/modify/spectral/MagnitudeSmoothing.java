package org.tragus.stimuli.modify.spectral;

import org.tragus.stimuli.dsp.OctaveSmoothing;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/** Smooths the power spectrum over a fraction of an octave, and keeps the phase. */
public record MagnitudeSmoothing(double octaves) implements Modification {
    public MagnitudeSmoothing {
        ComplexSmoothing.requireUsable(octaves);
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        return octaves == 0 ? hrtf.at(direction) : hrtf.at(direction).mapEars(this::smoothed);
    }

    private EarResponse smoothed(EarResponse ear) {
        Spectrum spectrum = ear.spectrum();
        double[] magnitudes = OctaveSmoothing.power(spectrum.magnitudes(), spectrum.size(), octaves);
        return EnvelopeDelay.withSpectrum(
                ear, Spectrum.polar(spectrum.size(), bin -> magnitudes[bin], spectrum::phase));
    }
}
