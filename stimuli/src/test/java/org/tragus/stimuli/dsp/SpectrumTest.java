package org.tragus.stimuli.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.tragus.stimuli.testing.Probe;

class SpectrumTest {
    @Property(tries = 60, seed = "1")
    void aSpectrumOfAnySizeIsTheFourierSum(@ForAll @IntRange(min = 1, max = 300) int size) {
        double[] samples = new Random(size).doubles(size, -1, 1).toArray();
        Spectrum spectrum = Spectrum.of(samples, size);
        for (int bin = 0; bin <= size / 2; bin++) {
            Complex expected = Probe.at(samples, bin, size);
            assertThat(spectrum.real()[bin]).isCloseTo(expected.getReal(), within(1e-9));
            assertThat(spectrum.imaginary()[bin]).isCloseTo(expected.getImaginary(), within(1e-9));
        }
    }

    @Property(tries = 60, seed = "1")
    void theInverseTransformRestoresTheSamples(@ForAll @IntRange(min = 1, max = 300) int size) {
        double[] samples = new Random(size).doubles(size, -1, 1).toArray();

        assertThat(Spectrum.of(samples, size).samples()).containsExactly(samples, within(1e-12));
    }
}
