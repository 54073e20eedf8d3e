package org.tragus.protocols.procedure.quest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.testing.Drafts;

class CredibleIntervalsTest {
    /** The expected values come from the same runs written anew in NumPy, with np.interp on the cumulative weights. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: quest, scale: linear, start: 100 us, prior-sd: 50 us, max: 600 us | 84.30272437 | 131.77705374 | 72.29827802 | 175.33800934
            type: quest, start: 100 us, prior-sd: 0.5, max: 600 us | 64.28241711 | 114.64117638 | 54.32107348 | 386.71429183
            type: quest-plus, grain: 0.1, slope: [2, 4], max: 1000 us | 27.04477892 | 65.2880976 | 18.81175411 | 529.19500818
            """)
    void theIntervalsAreNumPys(String procedure, double low68, double high68, double low95, double high95) {
        List<Journal.Entry> run = Drafts.play(
                Drafts.parse(Drafts.with("type: interval", procedure + ", min: 1 us, trials: 12")),
                "script:111011011101",
                1);
        Threshold.CredibleIntervals found =
                run.get(11).outcome().threshold().orElseThrow().intervals().orElseThrow();
        assertThat(new double[] {found.low68(), found.high68(), found.low95(), found.high95()})
                .containsExactly(new double[] {low68, high68, low95, high95}, within(1e-6));
    }

    @Property(tries = 30, seed = "1")
    void aNormalPosteriorHasTheNormalDistributionsIntervals(
            @ForAll @DoubleRange(min = -10, max = 10) double mean, @ForAll @DoubleRange(min = 2, max = 6) double sd) {
        double[] grid =
                IntStream.rangeClosed(-200, 200).mapToDouble(i -> i / 4.0).toArray();
        double[] weights = IntStream.range(0, grid.length)
                .mapToDouble(i -> Math.exp(-0.5 * Math.pow((grid[i] - mean) / sd, 2)))
                .toArray();
        Threshold.CredibleIntervals found = Posterior.normalised(grid, weights)
                .threshold(Threshold.Status.COMPLETE, mean, Scale.LINEAR)
                .intervals()
                .orElseThrow();
        assertThat(new double[] {found.low68(), found.high68(), found.low95(), found.high95()})
                .containsExactly(
                        new double[] {mean - 0.99446 * sd, mean + 0.99446 * sd, mean - 1.95996 * sd, mean + 1.95996 * sd
                        },
                        within(0.02));
    }
}
