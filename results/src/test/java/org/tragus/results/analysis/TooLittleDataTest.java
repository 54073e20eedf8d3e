package org.tragus.results.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tragus.results.analysis.statistics.DPrime;
import org.tragus.results.analysis.statistics.RankCorrelation;

class TooLittleDataTest {
    @Test
    void dPrimeNeedsFiveTrialsForEachProportion() {
        assertThat(DPrime.forcedChoice(1, 1, 2)).isNaN();
        assertThat(DPrime.forcedChoice(4, 4, 2)).isNaN();
        assertThat(DPrime.yesNo(20, 20, 0, 1)).isNaN();
        // Five of five count as 0.9, whose z is 1.281552.
        assertThat(DPrime.forcedChoice(5, 5, 2)).isCloseTo(Math.sqrt(2) * 1.281552, within(1e-5));
    }

    /** Two of the six orders of three values are perfectly correlated. */
    @Test
    void aPerfectCorrelationOfThreePairsIsNotCertain() {
        assertThat(RankCorrelation.of(new double[] {1, 2, 3}, new double[] {4, 5, 9})
                        .p())
                .isCloseTo(1.0 / 3, within(1e-12));
    }
}
