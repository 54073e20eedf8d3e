package org.tragus.stimuli.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ConvolutionTest {
    @Property(tries = 40, seed = "2")
    void convolutionIsTheDirectSum(
            @ForAll @IntRange(min = 1, max = 5000) int length, @ForAll @IntRange(min = 1, max = 700) int taps) {
        double[] signal = new Random(length).doubles(length, -1, 1).toArray();
        double[] filter = new Random(-taps).doubles(taps, -1, 1).toArray();
        double[] expected = new double[length + taps - 1];
        for (int i = 0; i < length; i++) {
            for (int k = 0; k < taps; k++) {
                expected[i + k] += signal[i] * filter[k];
            }
        }
        assertThat(Convolution.of(signal, filter)).containsExactly(expected, within(1e-10));
    }
}
