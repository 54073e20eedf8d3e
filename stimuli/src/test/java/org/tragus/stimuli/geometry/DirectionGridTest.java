package org.tragus.stimuli.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.testing.Hrtfs;

class DirectionGridTest {

    @Property(tries = 300, seed = "4")
    void theWeightedNeighboursPointAtTheDirection(
            @ForAll @DoubleRange(min = 0, max = 360) double azimuth,
            @ForAll @DoubleRange(min = -40, max = 89) double elevation) {
        List<Direction> measured = Hrtfs.kemar().directions();
        DirectionGrid grid = new DirectionGrid(measured);
        Direction wanted = new Direction(azimuth, elevation);

        Vector3 sum = new Vector3(0, 0, 0);
        for (DirectionGrid.Neighbour neighbour : grid.around(wanted)) {
            Vector3 point = measured.get(neighbour.index()).vector();
            assertThat(point.degreesTo(wanted.vector())).isLessThan(16);
            sum = sum.plus(point.times(neighbour.weight()));
        }
        assertThat(sum.degreesTo(wanted.vector())).isLessThan(1e-3);
    }

    @Property(tries = 300, seed = "4")
    void theWeightsChangeSmoothly(
            @ForAll @DoubleRange(min = 0, max = 360) double azimuth,
            @ForAll @DoubleRange(min = -40, max = 89) double elevation) {
        DirectionGrid grid = new DirectionGrid(Hrtfs.kemar().directions());
        double[] change = new double[Hrtfs.kemar().directions().size()];

        grid.around(new Direction(azimuth, elevation)).forEach(first -> change[first.index()] = first.weight());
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
