package org.tragus.stimuli.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.testing.Hrtfs;

class GridInterpolatorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "THK_KU100_HRIR_L2702",
                "SONICOM_example_1",
                "THK_KU100_HRIR_CIRC360",
                "UniS_Room_A_BRIR_16k",
                "FABIAN_pyfar_hrirs"
            })
    void weightsNeverJumpOnSpheresHolesRingsOrArcs(String set) {
        List<Direction> directions = Hrtfs.sofa(set).directions();
        GridInterpolator interpolator = new GridInterpolator(new DirectionGrid(directions));
        Random random = new Random(1);
        for (int circle = 0; circle < 8; circle++) {
            // The first three pass through the poles and the axes.
            Vector3 axis = circle < 3
                    ? new Direction(90 * circle, circle == 2 ? 90 : 0).vector()
                    : new Direction(360 * random.nextDouble(), 80 * random.nextDouble()).vector();
            Vector3 start = axis.cross(new Vector3(0.3, 0.5, 0.8)).unit();
            double[] place = new double[3];
            double[] before = {};
            for (double degrees = 0; degrees < 360; degrees += 0.02) {
                Rotation.about(axis, degrees).toHeadFrame(start, place);
                interpolator.moveTo(place);
                // The weighted place, and the sum of the weights.
                double[] now = new double[4];
                for (int i = 0; i < interpolator.count(); i++) {
                    Vector3 point = directions.get(interpolator.index(i)).vector();
                    Samples.addInto(
                            now,
                            0,
                            Samples.scaled(
                                    new double[] {point.x() * point.x(), point.y(), point.z(), 1},
                                    interpolator.weight(i)));
                }
                double[] last = before;
                if (Math.abs(now[3] - 1) > 1e-6
                        || IntStream.range(0, last.length).anyMatch(i -> Math.abs(now[i] - last[i]) > 0.01)) {
                    throw new AssertionError("A jump on circle " + circle + " at " + degrees + ": "
                            + Arrays.toString(last) + " to " + Arrays.toString(now));
                }
                before = now;
            }
        }
    }
}
