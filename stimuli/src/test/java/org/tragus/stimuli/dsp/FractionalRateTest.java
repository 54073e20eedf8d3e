package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.sound.Recording;

class FractionalRateTest {
    private static double[] sine(double frequencyHz, double rateHz, int frames) {
        return IntStream.range(0, frames)
                .mapToDouble(i -> sin(2 * Math.PI * frequencyHz * i / rateHz))
                .toArray();
    }

    /** The edges, where the sine starts and stops, are left out. */
    private static double greatestError(double[] actual, double[] expected) {
        return IntStream.range(actual.length / 4, 3 * actual.length / 4)
                .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"48828.125,48000", "48828.125,48828", "24414.0625,44100", "97656.25,48000", "22254.545454,22255"})
    void aRecordedSineIsTheSameSineAtTheNewRate(double fromHz, int toHz) {
        double[] heard = new Recording(sine(10_000, fromHz, 20_000), fromHz).samples(toHz, RandomStream.of(0, "none"));

        assertThat(greatestError(heard, sine(10_000, toHz, heard.length))).isLessThan(2e-5);
    }

    @Property(tries = 10, seed = "14")
    void anyRateGivesTheSameSine(@ForAll @DoubleRange(min = 8000, max = 200_000) double fromHz) {
        double[] heard = FractionalResampler.apply(sine(3000, fromHz, (int) (fromHz / 10)), fromHz, 48_000, 4800);

        assertThat(greatestError(heard, sine(3000, 48_000, 4800))).isLessThan(2e-5);
    }

    @Test
    void whatLiesAboveTheNewNyquistFrequencyIsRemoved() {
        double[] heard = FractionalResampler.apply(sine(24_200, 97_656.25, 8000), 97_656.25, 48_000, 3900);

        assertThat(greatestError(heard, new double[3900])).isLessThan(2e-5);
    }

    @Test
    void roundingTheRateOfAResponseGivesANotice() {
        List<String> notices = new ArrayList<>();

        assertThat(SampleRates.nearestWhole(48_828.125, notices::add)).isEqualTo(48_828);
        assertThat(notices).singleElement().asString().contains("48828.125 Hz is taken as 48828 Hz", "2.6 parts");
    }

    @Test
    void anOutputRateThatIsNotWholeIsToldTheNearestOne() {
        assertThatThrownBy(() -> Resampler.usableRate(48_828.125))
                .hasMessageContaining("such as 48828 Hz or 48 kHz, and not 48828.125 Hz");
    }
}
