package org.tragus.stimuli.toolbox.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.Convolution;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class SweepMeasurementTest {
    private static final int RATE = 48_000;
    private static final Sweep SWEEP = new Sweep(RATE, 1, -30);

    private static Stereo recorded(double[] left, double[] right, int lagFrames, double noise) {
        Random random = new Random(lagFrames);
        UnaryOperator<double[]> through = filter -> {
            double[] recording = DoubleStream.generate(() -> noise * random.nextGaussian())
                    .limit(2 * RATE)
                    .toArray();
            Samples.addInto(recording, lagFrames, Convolution.of(SWEEP.samples(), filter));
            return recording;
        };
        return new Stereo(through.apply(left), through.apply(right), RATE);
    }

    @Test
    void theReferenceDividesOutTheEquipmentWhateverTheLag() {
        Stereo head = Hrtfs.kemar().at(new Direction(40, 0)).filter(RATE).taps();
        double[] leftChain = {0.5, 0.2, -0.1};
        double[] rightChain = {0, 0.3, -0.1};
        SweepMeasurement reference = SweepMeasurement.of(SWEEP, recorded(leftChain, rightChain, 3000, 1e-7), 0.008);
        Stereo found = SweepMeasurement.of(
                        SWEEP,
                        recorded(
                                Convolution.of(head.left(), leftChain),
                                Convolution.of(head.right(), rightChain),
                                7777,
                                1e-7),
                        0.03)
                .dividedBy(reference, 0.02);
        for (double hz : Probe.frequencies(200, 16_000, 40)) {
            assertThat(Probe.levelDb(found.left(), hz, RATE))
                    .isCloseTo(Probe.levelDb(head.left(), hz, RATE), within(0.1));
            assertThat(Probe.levelDb(found.right(), hz, RATE))
                    .isCloseTo(Probe.levelDb(head.right(), hz, RATE), within(0.1));
            assertThat(Probe.itdChangeMicros(head, found, hz)).isCloseTo(0, within(2.0));
        }
    }

    @Test
    void tenTimesTheNoiseCostsTwentyDecibels() {
        double[] wire = {1};
        assertThat(SweepMeasurement.of(SWEEP, recorded(wire, wire, 500, 1e-4), 0.01)
                                .snrDb()
                        - SweepMeasurement.of(SWEEP, recorded(wire, wire, 500, 1e-3), 0.01)
                                .snrDb())
                .isCloseTo(20, within(0.5));
    }

    @Test
    void aClippedRecordingIsRefused() {
        assertThatThrownBy(
                        () -> SweepMeasurement.of(SWEEP, recorded(new double[] {30}, new double[] {1}, 500, 0), 0.01))
                .hasMessageContaining("clipped");
    }

    @Test
    void aRecordingThatIsSilentInEitherEarIsRefused() {
        assertThatThrownBy(
                        () -> SweepMeasurement.of(SWEEP, recorded(new double[] {1}, new double[] {0}, 500, 1e-4), 0.01))
                .hasMessageContaining("not heard");
        assertThatThrownBy(() -> SweepMeasurement.of(SWEEP, recorded(new double[] {0}, new double[] {0}, 500, 0), 0.01))
                .hasMessageContaining("not heard");
    }
}
