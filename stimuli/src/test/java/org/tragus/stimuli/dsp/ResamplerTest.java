package org.tragus.stimuli.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ResamplerTest {
    @Property(tries = 40, seed = "3")
    void aDelayedSineIsExactBetweenAnyRates(
            @ForAll @IntRange(min = 8000, max = 192_000) int fromHz,
            @ForAll @IntRange(min = 8000, max = 192_000) int toHz,
            @ForAll @DoubleRange(min = -5, max = 5) double delay) {
        double frequencyHz = 0.46 * Math.min(fromHz, toHz);
        double[] sine = IntStream.range(0, fromHz / 10)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequencyHz * i / fromHz))
                .toArray();
        int first = toHz / 20;
        double[] expected = IntStream.range(first, first + 100)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequencyHz * ((double) i / toHz - delay / fromHz)))
                .toArray();
        assertThat(new Resampler(fromHz, toHz).apply(sine, delay, first, first + 100))
                .containsExactly(expected, within(1e-4));
    }

    @Test
    void downsamplingDoesNotAlias() {
        double[] sine = IntStream.range(0, 9600)
                .mapToDouble(i -> Math.sin(2 * Math.PI * 22_200 * i / 96_000))
                .toArray();
        assertThat(Samples.peak(new Resampler(96_000, 44_100).apply(sine, 0, 1000, 3000)))
                .isLessThan(1e-4);
    }
}
