package org.tragus.stimuli.headphone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class EqualizationTest {
    private static final int RATE = 48_000;
    private static final List<Function<Stereo, double[]>> EARS = List.of(Stereo::left, Stereo::right);

    private static Placements measured(String name) {
        return Placements.read(List.of(Prerequisites.shared("data/headphones/" + name)));
    }

    /** Third-octave levels of (mean + deviations x SD) x filter, from 250 Hz to 10 kHz. */
    private static DoubleSummaryStatistics equalizedDb(
            Placements placements, Stereo filter, Function<Stereo, double[]> ear, int deviations) {
        int rate = placements.sampleRateHz();
        return IntStream.rangeClosed(0, 16)
                .mapToDouble(band -> 250 * Math.pow(2, band / 3.0))
                .map(centre -> 10
                        * Math.log10(DoubleStream.of(Probe.frequencies(centre / 1.122, centre * 1.122, 12))
                                .map(hz -> {
                                    double[] magnitudes = placements.responses().stream()
                                            .mapToDouble(one -> Probe.at(ear.apply(one), hz, rate)
                                                    .abs())
                                            .toArray();
                                    double response = StatUtils.mean(magnitudes)
                                            + deviations * Math.sqrt(StatUtils.variance(magnitudes));
                                    return Math.pow(
                                            response
                                                    * Probe.at(ear.apply(filter), hz, rate)
                                                            .abs(),
                                            2);
                                })
                                .average()
                                .orElseThrow()))
                .summaryStatistics();
    }

    @ParameterizedTest
    @ValueSource(strings = {"HD600", "hpir_nh10.sofa", "hpir_SennheiserHD650_nh831.sofa"})
    void meanPlusTwoSdTimesTheFilterIsFlatInThirdOctaves(String name) {
        Placements placements = measured(name);
        Stereo filter = Equalization.DEFAULT.design(placements).taps();
        DoubleSummaryStatistics both = new DoubleSummaryStatistics();
        EARS.forEach(ear -> both.combine(equalizedDb(placements, filter, ear, 2)));
        System.out.printf(
                Locale.ROOT, "%s: equalized third octaves span %.2f dB%n", name, both.getMax() - both.getMin());
        assertThat(both.getMax() - both.getMin()).isLessThan(1.5);
    }

    @Test
    void theRegularizedFilterFlattensTheMean() {
        Placements placements = measured("HD600");
        Stereo filter = new Equalization(Equalization.Inversion.REGULARIZED, 18)
                .design(placements)
                .taps();
        DoubleSummaryStatistics levels = equalizedDb(placements, filter, Stereo::left, 0);
        assertThat(levels.getMax() - levels.getMin()).isLessThan(1.5);
    }

    /** The minimum phase at one frequency, from the magnitudes by the Hilbert integral on the unit circle. */
    private static double hilbertPhase(double[] logMagnitudes, double cyclesPerSample) {
        double angle = 2 * Math.PI * cyclesPerSample;
        double sum = 0;
        for (int i = 0; i < logMagnitudes.length; i++) {
            sum += logMagnitudes[i]
                    * Math.sin(angle)
                    / (Math.cos(angle) - Math.cos(Math.PI * (i + 0.5) / logMagnitudes.length));
        }
        return sum / logMagnitudes.length;
    }

    @ParameterizedTest
    @ValueSource(strings = {"HD600", "hpir_nh10.sofa", "hpir_SennheiserHD650_nh831.sofa"})
    void theFilterChangesAnItdOnlyByTheMinimumPhaseOfTheEarsDifference(String name) {
        Stereo filter = Equalization.DEFAULT.design(measured(name)).taps();
        int rate = filter.sampleRateHz();
        double[] difference = IntStream.range(0, 2048)
                .mapToDouble(i -> Math.log(
                        Probe.interaural(filter, (i + 0.5) * rate / 4096).abs()))
                .toArray();
        DoubleSummaryStatistics change = new DoubleSummaryStatistics();
        DoubleSummaryStatistics unexplained = new DoubleSummaryStatistics();
        for (int bin = 200 * 4096 / rate + 1; bin * rate < 1500 * 4096; bin++) {
            double hz = (double) bin * rate / 4096;
            change.accept(Math.abs(Probe.itdMicros(filter, hz)));
            unexplained.accept(Math.abs(
                    Probe.itdMicros(filter, hz) - hilbertPhase(difference, hz / rate) / (2 * Math.PI * hz) * 1e6));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: the filter's ITD is %.1f us on average and %.1f us at most; %.3f us is not minimum phase%n",
                name,
                change.getAverage(),
                change.getMax(),
                unexplained.getMax());
        assertThat(unexplained.getMax()).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HD600", "hpir_nh10.sofa"})
    void theFiltersItdOffsetsTheHeadphonesOwn(String name) {
        Placements placements = measured(name);
        Stereo filter = Equalization.DEFAULT.design(placements).taps();
        double own = 0;
        double left = 0;
        for (double hz : Probe.frequencies(200, 1500, 30)) {
            double micros = placements.responses().stream()
                    .mapToDouble(response -> Probe.itdMicros(response, hz))
                    .average()
                    .orElseThrow();
            own += Math.abs(micros) / 30;
            left += Math.abs(micros + Probe.itdMicros(filter, hz)) / 30;
        }
        System.out.printf(
                Locale.ROOT,
                "%s: the headphone's ITD is %.1f us on average, and %.1f us with the filter%n",
                name,
                own,
                left);
        assertThat(left).isLessThan(own);
    }

    /** A headphone with one resonance or notch, heard alike in both ears but for a delay and a gain on the right. */
    private static Stereo headphone(double zeroRadius, double gain, int rightDelay) {
        double[] left = new double[2048];
        double turn = 2 * Math.cos(2 * Math.PI * 8000 / RATE);
        double[] input = {1, -turn * zeroRadius, zeroRadius * zeroRadius};
        for (int i = 2; i < left.length; i++) {
            left[i] = (i < 5 ? gain * input[i - 2] : 0) + turn * 0.5 * left[i - 1] - 0.25 * left[i - 2];
        }
        double[] right = new double[left.length];
        System.arraycopy(left, 0, right, rightDelay, left.length - rightDelay);
        return new Stereo(left, right, RATE);
    }

    private static Placements placements(Stereo... responses) {
        return new Placements(
                IntStream.range(0, responses.length)
                        .mapToObj(i -> "take" + (i + 1))
                        .toList(),
                List.of(responses),
                List.of());
    }

    @Test
    void earsThatDifferOnlyInDelayAreTreatedAlike() {
        HeadphoneFilter filter = Equalization.DEFAULT.design(placements(headphone(0.8, 1, 7), headphone(0.8, 1.05, 3)));
        assertThat(filter.taps().left()).containsExactly(filter.taps().right(), within(1e-9));
        assertThat(filter.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"MEAN_PLUS_2SD,12,11", "REGULARIZED,12,5"})
    void aDeepNotchIsBoostedOnlyToTheCap(Equalization.Inversion method, double capDb, double leastDb) {
        HeadphoneFilter filter =
                new Equalization(method, capDb).design(placements(headphone(1, 1, 0), headphone(1, 1, 0)));
        double[] levels = DoubleStream.of(Probe.frequencies(10, 23_990, 800))
                .map(hz -> Probe.levelDb(filter.taps().left(), hz, RATE))
                .toArray();
        assertThat(StatUtils.max(levels)).isBetween(leastDb, capDb + 0.1);
        assertThat(levels[0]).isLessThan(1);
        assertThat(levels[levels.length - 1]).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"MEAN_PLUS_2SD", "REGULARIZED"})
    void aDeepNotchDrawsAWarning(Equalization.Inversion method) {
        HeadphoneFilter filter =
                new Equalization(method, 12).design(placements(headphone(1, 1, 0), headphone(1, 1, 0)));
        assertThat(filter.warnings()).anyMatch(warning -> warning.contains("more than 25 dB"));
    }

    @Test
    void aPlacementUnlikeTheOthersIsNamed() {
        Stereo seated = headphone(0.8, 1, 0);
        assertThat(Equalization.DEFAULT
                        .design(placements(seated, seated, headphone(0.8, 0.4, 0), seated))
                        .warnings())
                .hasSize(2)
                .allSatisfy(warning ->
                        assertThat(warning).contains("unlike the others").endsWith(": take3 (-8 dB)"));
    }

    @Test
    void wellSeatedPlacementsAreNotCalledUnlike() {
        assertThat(Equalization.DEFAULT.design(measured("HD600")).warnings())
                .noneMatch(warning -> warning.contains("unlike"));
    }

    @Test
    void earsMeasuredInTurnDrawAWarning() {
        assertThat(Equalization.DEFAULT
                        .design(measured("hpir_SennheiserHD650_nh831.sofa"))
                        .warnings())
                .anyMatch(warning -> warning.contains("one ear only"));
    }

    private static Path write(HeadphoneFilter filter, Path folder) throws IOException {
        Path file = folder.resolve("filter.wav");
        try (OutputStream out = Files.newOutputStream(file)) {
            filter.write(out);
        }
        return file;
    }

    @Test
    void aWrittenFilterReadsBack(@TempDir Path folder) throws IOException {
        HeadphoneFilter filter = Equalization.DEFAULT.design(placements(headphone(0.8, 1, 0)));
        assertThat(HeadphoneFilter.read(write(filter, folder)).taps().sha256())
                .isEqualTo(filter.taps().sha256());
    }

    @Test
    void aWrittenFilterIsNeverTakenForAMeasurement(@TempDir Path folder) throws IOException {
        Path file = write(Equalization.DEFAULT.design(placements(headphone(0.8, 1, 0))), folder);
        assertThatThrownBy(() -> Placements.read(List.of(file)))
                .hasMessageContaining("a finished filter, not a measurement");
    }
}
