package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tragus.stimuli.sofa.SofaSketch.responses;
import static org.tragus.stimuli.sofa.SofaSketch.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.HrtfCases;
import org.tragus.stimuli.testing.Probe;

class TransferFunctionsTest {
    private static final int RATE_HZ = 48_000;
    private static final int DIRECTIONS = 4;

    /** Impulses with the cues of four directions, each followed by a random tail that dies away. */
    private static double[][][] heads(long seed) {
        Random random = new Random(seed);
        return responses(DIRECTIONS, direction -> {
            double[][] ears = HrtfCases.ears(90 * direction, 1);
            for (double[] ear : ears) {
                int peak = HrtfCases.peak(ear);
                for (int i = 1; i < 28; i++) {
                    ear[peak + i] = ear[peak] * Math.pow(0.8, i) * (random.nextDouble() - 0.5) / 2;
                }
            }
            return ears;
        });
    }

    /** Writes the responses' transforms, summed term by term, and reads them. */
    private static HrtfSource transformed(
            double[][][] heads, double[] frequencies, double travelSamples, boolean conjugate) throws IOException {
        double[][][] real = new double[DIRECTIONS][2][frequencies.length];
        double[][][] imaginary = new double[DIRECTIONS][2][frequencies.length];
        for (int row = 0; row < 2 * DIRECTIONS; row++) {
            double[] taps = heads[row / 2][row % 2];
            for (int bin = 0; bin < frequencies.length; bin++) {
                for (int tap = 0; tap < taps.length; tap++) {
                    double angle = (conjugate ? 2 : -2) * Math.PI * frequencies[bin] * (tap + travelSamples) / RATE_HZ;
                    real[row / 2][row % 2][bin] += taps[tap] * Math.cos(angle);
                    imaginary[row / 2][row % 2][bin] += taps[tap] * Math.sin(angle);
                }
            }
        }
        Path file = new SofaSketch()
                .without("Data.SamplingRate")
                .with("Data.Real", real)
                .with("Data.Imag", imaginary)
                .with("N", frequencies)
                .spherical("SourcePosition", rows(DIRECTIONS, i -> new double[] {90 * i, 0, 1}))
                .write(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            return HrtfSource.open(file.toString(), 0);
        } finally {
            Files.delete(file);
        }
    }

    private static double[] bins(int size, int first) {
        return IntStream.rangeClosed(first, size / 2)
                .mapToDouble(bin -> (double) bin * RATE_HZ / size)
                .toArray();
    }

    /** The taps are the original ones after a delay that is common to the set, and nothing has wrapped round. */
    private static void assertRecovered(HrtfSource source, double[][][] heads, double tolerance) {
        assertThat(source.hrtf().sampleRateHz()).isEqualTo(RATE_HZ);
        int delay = HrtfCases.peaks(source.hrtf().at(Direction.AHEAD)).get(0) - 20;
        for (int row = 0; row < 2 * DIRECTIONS; row++) {
            double[] taps = source.hrtf()
                    .at(new Direction(90 * (row / 2), 0))
                    .ear(row % 2)
                    .taps();
            double[] expected = new double[taps.length];
            for (int tap = Math.max(0, -delay); tap < Math.min(HrtfCases.TAPS, taps.length - delay); tap++) {
                expected[tap + delay] = heads[row / 2][row % 2][tap];
            }
            assertThat(taps).containsExactly(expected, within(tolerance));
        }
    }

    @Property(tries = 80, seed = "1")
    void theResponsesComeBackHoweverTheyWereTransformed(
            @ForAll long seed,
            @ForAll @IntRange(min = 128, max = 400) int size,
            @ForAll @IntRange(min = -20, max = 1000) int travelSamples,
            @ForAll boolean conjugate)
            throws IOException {
        double[][][] heads = heads(seed);
        HrtfSource source = transformed(heads, bins(size, 0), travelSamples, conjugate);
        assertRecovered(source, heads, 1e-6);
        assertThat(source.warnings()).hasSize(conjugate ? 1 : 0);
    }

    @Property(tries = 40, seed = "2")
    void missingLowBinsAreContinuedFromThoseAbove(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int missing,
            @ForAll @IntRange(min = -20, max = 1000) int travelSamples,
            @ForAll boolean conjugate)
            throws IOException {
        double[][][] heads = heads(seed);
        // One bin with the wrong sign would move every tap by 2 / 480, or more.
        assertRecovered(transformed(heads, bins(480, missing), travelSamples, conjugate), heads, 0.002);
    }

    @ParameterizedTest
    @CsvSource({"true, 0, false", "true, 420, true", "false, 196, false", "false, 420, true"})
    void frequenciesThatAreNotBinsAreInterpolatedWithAWarning(boolean logarithmic, int travelSamples, boolean conjugate)
            throws IOException {
        double[] frequencies = IntStream.range(0, 200)
                .mapToDouble(i -> logarithmic ? 50 * Math.pow(400, i / 199.0) : 50 + 100 * i)
                .toArray();
        double[][][] heads = heads(5);
        HrtfSource source = transformed(heads, frequencies, travelSamples, conjugate);
        Hrir left = source.hrtf().at(new Direction(90, 0));
        assertThat(source.warnings().get(0)).contains("interpolated");
        assertThat(left.itdSeconds()).isCloseTo(28.0 / RATE_HZ, within(15e-6));
        assertThat(Probe.at(left.left().taps(), 3000, left.sampleRateHz()).abs())
                .isCloseTo(Probe.at(heads[1][0], 3000, RATE_HZ).abs(), within(0.01));
    }

    @Property(tries = 30, seed = "3")
    void aTailThatNearlyFillsThePeriodStaysBehindItsOnset(@ForAll @IntRange(max = 256) int travelSamples)
            throws IOException {
        double[][][] heads = responses(
                DIRECTIONS,
                direction -> rows(2, ear -> {
                    double[] taps = Arrays.copyOf(HrtfCases.ears(90 * direction, 1)[ear], 110);
                    int peak = HrtfCases.peak(taps);
                    Arrays.fill(taps, peak + 1, taps.length, 0.05 * taps[peak]);
                    return taps;
                }));
        Hrir left =
                transformed(heads, bins(128, 0), travelSamples, false).hrtf().at(new Direction(90, 0));
        double[] taps = left.left().taps();
        assertThat(Arrays.copyOf(taps, HrtfCases.peak(taps))).containsOnly(new double[] {0}, within(1e-9));
    }

    @Test
    void travelTimeDoesNotReverseTheItd() {
        HrtfSource source = HrtfSource.open(HrtfCases.file("travel-time.sofa").toString(), 0);
        Hrir left = source.hrtf().at(new Direction(90, 0));
        assertThat(left.itdSeconds()).isCloseTo(583e-6, within(1e-6));
        assertThat(left.ildDb()).isCloseTo(16, within(0.01));
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void withoutALevelDifferenceTheDirectionsTellTheSign() throws IOException {
        double[][][] heads = responses(DIRECTIONS, direction -> {
            double[][] ears = HrtfCases.ears(90 * direction, 1);
            ears[0][HrtfCases.peak(ears[0])] = 1;
            ears[1][HrtfCases.peak(ears[1])] = 1;
            return ears;
        });
        assertRecovered(transformed(heads, bins(256, 0), 196, true), heads, 1e-9);
    }
}
