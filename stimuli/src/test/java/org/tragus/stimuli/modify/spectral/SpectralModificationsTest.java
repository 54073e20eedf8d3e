package org.tragus.stimuli.modify.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.modify.window.Truncate;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

/** Spectra here are summed by definition, at the bins of the response's own length. */
class SpectralModificationsTest {
    private static final int RATE = 44_100;

    static Stream<Arguments> heads() {
        return Stream.of(Arguments.of(0, 225), Arguments.of(0, 90), Arguments.of(2, 90), Arguments.of(2, 315));
    }

    private static Hrtf head(int subject) {
        return subject == 0 ? Hrtfs.kemar() : Hrtfs.hutubs(subject);
    }

    private static Hrir response(int subject, double azimuth, Modification... modifications) {
        return Modification.applyAll(List.of(modifications), head(subject)).at(new Direction(azimuth, 0));
    }

    /** A bin, with the delay that the response keeps beside its taps put in, relative to the original's. */
    private static Complex bin(EarResponse ear, EarResponse original, int bin) {
        int size = original.taps().length;
        return Probe.at(ear.taps(), bin, size).multiply(turn(bin, ear.delaySamples() - original.delaySamples(), size));
    }

    private static Complex turn(int bin, double delay, int size) {
        return new Complex(0, -2 * Math.PI * bin * delay / size).exp();
    }

    private static int envelopePeak(double[] taps) {
        Complex[] bins = IntStream.rangeClosed(0, taps.length / 2)
                .mapToObj(k -> Probe.at(taps, k, taps.length).multiply(k == 0 || 2 * k == taps.length ? 1 : 2))
                .toArray(Complex[]::new);
        double[] envelope = IntStream.range(0, taps.length)
                .mapToDouble(n -> IntStream.range(0, bins.length)
                        .mapToObj(k -> bins[k].multiply(turn(k, -n, taps.length)))
                        .reduce(Complex.ZERO, Complex::add)
                        .abs())
                .toArray();
        return IntStream.range(0, taps.length)
                .boxed()
                .max(Comparator.comparingDouble(n -> envelope[n]))
                .orElseThrow();
    }

    private static void forEachEar(
            int subject, double azimuth, List<Modification> modifications, BiConsumer<EarResponse, EarResponse> check) {
        Hrir before = response(subject, azimuth);
        Hrir after = response(subject, azimuth, modifications.toArray(Modification[]::new));
        check.accept(before.left(), after.left());
        check.accept(before.right(), after.right());
    }

    @ParameterizedTest
    @MethodSource("heads")
    void atItsNeutralValueEachChangesNothing(int subject, int azimuth) {
        String original = response(subject, azimuth).filter(RATE).taps().sha256();
        assertThat(List.of(
                        new PhaseMix(0),
                        new LinearPhaseAbove(22_050),
                        new ComplexSmoothing(0),
                        new MagnitudeSmoothing(0),
                        new SpatialRange(200),
                        new Truncate(1, 0.001),
                        new ItdScale(1),
                        new ItdOffset(0),
                        new ItdWiden(0),
                        new IldOffset(0)))
                .allSatisfy(neutral -> assertThat(response(subject, azimuth, neutral)
                                .filter(RATE)
                                .taps()
                                .sha256())
                        .isEqualTo(original));
    }

    @ParameterizedTest
    @MethodSource("heads")
    void thePhaseFollowsTheEnvelopeDelayOnlyAboveTheCutoff(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new LinearPhaseAbove(1000)), (before, after) -> {
            int size = before.taps().length;
            int delay = envelopePeak(before.taps());
            assertThat(after.taps()).hasSize(size);
            for (int k = 0; k <= size / 2; k++) {
                Complex original = bin(before, before, k);
                Complex expected = k * RATE <= 1000 * size
                        ? original
                        : turn(k, delay, size).multiply(original.abs());
                assertThat(bin(after, before, k).subtract(expected).abs()).isLessThan(1e-9);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void aPhaseMixFadesTheUnwrappedPhaseIntoTheLinearOne(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new PhaseMix(0.3)), (before, after) -> {
            int size = before.taps().length;
            int delay = envelopePeak(before.taps());
            double unwrapped = bin(before, before, 0).getReal() < 0 ? Math.PI : 0;
            for (int k = 1; k < size / 2; k++) {
                unwrapped += bin(before, before, k)
                        .divide(bin(before, before, k - 1))
                        .getArgument();
                Complex expected = new Complex(0, 0.7 * unwrapped - 0.3 * 2 * Math.PI * k * delay / size)
                        .exp()
                        .multiply(bin(before, before, k).abs());
                assertThat(bin(after, before, k).subtract(expected).abs()).isLessThan(1e-9);
            }
        });
    }

    /** Hatziantoniou and Mourjopoulos's sum, over the whole circle of bins. */
    private static Complex hannMean(IntFunction<Complex> values, int bin, double octaves) {
        int width = (int) Math.ceil(bin * (Math.pow(10, 0.15 * octaves) - Math.pow(10, -0.15 * octaves)) / 2);
        return IntStream.rangeClosed(-width, width)
                .mapToObj(i -> values.apply(bin - i).multiply((0.5 + 0.5 * Math.cos(Math.PI * i / width)) / width))
                .reduce(Complex.ZERO, Complex::add);
    }

    @ParameterizedTest
    @MethodSource("heads")
    void complexSmoothingIsTheWindowedMeanWithoutTheDelay(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new ComplexSmoothing(2 / 3.0)), (before, after) -> {
            int size = before.taps().length;
            int delay = envelopePeak(before.taps());
            for (int k : new int[] {1, 7, 40, size / 2 - 3}) {
                Complex expected = hannMean(i -> bin(before, before, i).divide(turn(i, delay, size)), k, 2 / 3.0)
                        .multiply(turn(k, delay, size));
                assertThat(bin(after, before, k).subtract(expected).abs()).isLessThan(1e-9);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void afterALinearPhaseSmoothingAveragesTheMagnitudesWithNoCancellation(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new LinearPhaseAbove(5000), new ComplexSmoothing(1)), (before, after) -> {
            int k = before.taps().length / 4;
            assertThat(bin(after, before, k).abs())
                    .isCloseTo(
                            hannMean(i -> new Complex(bin(before, before, i).abs()), k, 1)
                                    .getReal(),
                            within(1e-9));
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void magnitudeSmoothingAveragesOnlyThePower(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new MagnitudeSmoothing(0.5)), (before, after) -> {
            for (int k : new int[] {3, 30, 100}) {
                double power = hannMean(
                                i -> new Complex(Math.pow(bin(before, before, i).abs(), 2)), k, 0.5)
                        .getReal();
                Complex original = bin(before, before, k);
                assertThat(bin(after, before, k)
                                .subtract(original.multiply(Math.sqrt(power) / original.abs()))
                                .abs())
                        .isLessThan(1e-9);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void aSpatialRangeRaisesOnlyWhatLiesTooFarBelowThePlanesMaximum(int subject, int azimuth) {
        Hrtf hrtf = head(subject);
        Function<Hrir, EarResponse> far = azimuth < 180 ? Hrir::right : Hrir::left;
        EarResponse before = far.apply(response(subject, azimuth));
        EarResponse after = far.apply(response(subject, azimuth, new SpatialRange(15)));
        int size = before.taps().length;
        int raised = 0;
        for (int k = 1; k < size / 2; k += 5) {
            int at = k;
            double floor = Math.pow(10, -15 / 20.0)
                    * hrtf.directions().stream()
                            .filter(direction -> direction.elevationDeg() == 0)
                            .mapToDouble(direction -> Probe.at(
                                            far.apply(hrtf.at(direction)).taps(), at, size)
                                    .abs())
                            .max()
                            .orElseThrow();
            Complex original = bin(before, before, k);
            raised += original.abs() < floor ? 1 : 0;
            assertThat(bin(after, before, k)
                            .subtract(original.multiply(Math.max(1, floor / original.abs())))
                            .abs())
                    .isLessThan(1e-9);
        }
        assertThat(raised).isPositive();
    }

    @ParameterizedTest
    @MethodSource("heads")
    void minimumPhaseKeepsTheItd(int subject, int azimuth) {
        Modification minimum = new MinimumPhasePlusDelay();
        assertThat(response(subject, azimuth, minimum).itdSeconds())
                .isCloseTo(response(subject, azimuth).itdSeconds(), within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("heads")
    void minimumPhaseKeepsTheMagnitudes(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new MinimumPhasePlusDelay()), (before, after) -> {
            for (double hz : Probe.frequencies(200, 16_000, 50)) {
                assertThat(Probe.levelDb(after.taps(), hz, RATE))
                        .isCloseTo(Probe.levelDb(before.taps(), hz, RATE), within(0.1));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("heads")
    void minimumPhaseDeliversItsEnergySoonest(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new MinimumPhasePlusDelay()), (before, after) -> {
            for (int taps = 1; taps < 150; taps++) {
                assertThat(Probe.energy(Arrays.copyOf(after.taps(), taps)))
                        .isGreaterThan(0.9999 * Probe.energy(Arrays.copyOf(before.taps(), taps)));
            }
        });
    }

    @Test
    void aZeroOutsideTheUnitCircleIsReflectedInside() {
        assertThat(Arrays.copyOf(
                        MinimumPhase.of(Spectrum.of(new double[] {0.5, 1}, 1024).magnitudes()), 3))
                .containsExactly(new double[] {1, 0.5, 0}, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("heads")
    void truncationFadesToTheSameEndWhetherInterpolatedOrNot(int subject, int azimuth) {
        forEachEar(subject, azimuth, List.of(new Truncate(100.0 / RATE, 10.0 / RATE)), (before, after) -> {
            int length = after.taps().length;
            assertThat(length + after.delaySamples()).isEqualTo(100);
            assertThat(Arrays.copyOf(after.taps(), length - 10))
                    .containsExactly(Arrays.copyOf(before.taps(), length - 10));
            assertThat(after.taps()[length - 1] / before.taps()[length - 1]).isBetween(0.0, 0.01);
        });
    }

    @Test
    void aResponseStoredWithoutItsDelayGetsNoLateEcho() {
        double[] taps = response(0, 30, new MinimumPhasePlusDelay(), new LinearPhaseAbove(3000))
                .left()
                .taps();
        assertThat(Probe.energy(Arrays.copyOfRange(taps, 256, 512)) / Probe.energy(taps))
                .isLessThan(0.1);
    }
}
