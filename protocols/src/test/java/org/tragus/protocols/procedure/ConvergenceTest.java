package org.tragus.protocols.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.testing.Drafts;

class ConvergenceTest {
    /** A staircase reaches its aim only as its step gets small, so it is given a finer last step than in the table. */
    @ParameterizedTest
    @MethodSource("org.tragus.protocols.procedure.Convergence#candidates")
    void aLongRunEndsWhereTheListenerHasTheProportionCorrectThatThePlanPrints(Convergence.Candidate usual) {
        Convergence.Candidate fine = new Convergence.Candidate(
                usual.name(), usual.task(), usual.settings().replace("1.19]", "1.19, 1.05]"), usual.lengths());
        int length = (usual.settings().contains("staircase") ? 10 : 3)
                * usual.lengths().get(2);
        String plan = PlanText.of(Drafts.parse(Drafts.with("type: " + fine.task(), fine.settings() + length)));
        double printed = Double.parseDouble(plan.replaceAll("(?s).*aiming at (\\S+) %.*", "$1")) / 100;
        Convergence.Tally tally = Convergence.tally(fine, length, 100);
        assertThat(tally.correct().getPercentile(50)).isCloseTo(printed, within(0.02));
        assertThat(tally.incomplete()).isLessThan(0.05);
    }
}
