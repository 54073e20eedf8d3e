package org.tragus.stimuli.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.testing.Hrtfs;

class DirectionGridTest {
    @Test
    void anyMultipleOf360IsTheSameDirectionAnd90IsLeft() {
        assertThat(new Direction(-30, 0)).isEqualTo(new Direction(690, -0.0));
        assertThat(new Direction(-360, 0)).isEqualTo(Direction.AHEAD);
        assertThat(new Direction(90, 0).vector().y()).isEqualTo(1);
        assertThat(Stream.of(0, 90, 180, 270).map(azimuth -> new Direction(azimuth, 0).side()))
                .containsExactly(0, 1, 0, -1);
    }

    @Property(tries = 300, seed = "4")
    void theWeightedNeighboursPointAtTheDirectionAndChangeSmoothly(
            @ForAll @DoubleRange(min = 0, max = 360) double azimuth,
            @ForAll @DoubleRange(min = -40, max = 89) double elevation) {
        List<Direction> measured = Hrtfs.kemar().directions();
        DirectionGrid grid = new DirectionGrid(measured);
        Direction wanted = new Direction(azimuth, elevation);
        double[] change = new double[measured.size()];
        Vector3 sum = new Vector3(0, 0, 0);
        for (DirectionGrid.Neighbour neighbour : grid.around(wanted)) {
            Vector3 point = measured.get(neighbour.index()).vector();
            assertThat(point.degreesTo(wanted.vector())).isLessThan(16);
            sum = sum.plus(point.times(neighbour.weight()));
            change[neighbour.index()] = neighbour.weight();
        }
        assertThat(sum.degreesTo(wanted.vector())).isLessThan(1e-3);
        grid.around(new Direction(azimuth + 0.01, elevation + 0.01))
                .forEach(next -> change[next.index()] -= next.weight());
        assertThat(Samples.peak(change)).isLessThan(0.01);
    }

    @Property(tries = 100, seed = "5")
    void aRingGivesTheTwoNeighboursInAzimuth(
            @ForAll @IntRange(min = 0, max = 35) int below,
            @ForAll @DoubleRange(min = -60, max = 60) double elevation) {
        DirectionGrid ring = new DirectionGrid(
                IntStream.range(0, 36).mapToObj(i -> new Direction(10.0 * i, 0)).toList());
        List<DirectionGrid.Neighbour> found = ring.around(new Direction(10.0 * below + 5, elevation));
        assertThat(found).extracting(DirectionGrid.Neighbour::index).containsExactlyInAnyOrder(below, (below + 1) % 36);
        assertThat(found.get(0).weight()).isCloseTo(0.5, within(1e-9));
    }
}
