package org.tragus.protocols.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.testing.Drafts;

class RehearsalTest {
    private static Rehearsal rehearse(String text, String listener, int sessions) {
        Protocol protocol = Drafts.parse(text);
        return Rehearsal.of(protocol, ListenerSpec.parse(listener, protocol), sessions, 7);
    }

    private static final String LONG_RUNS = Drafts.edit(Drafts.SMALL, "trials: 4", "trials: 100\n      slope: 3");

    @Test
    void aLongRunHasLittleBias() {
        assertThat(rehearse(LONG_RUNS, "psychometric:threshold=50us", 100).conditions())
                .hasSize(2)
                .allSatisfy(row -> {
                    assertThat(row.count(Threshold.Status.COMPLETE)).isEqualTo(100);
                    assertThat(row.bias())
                            .isCloseTo(0, within(2.0))
                            .isEqualTo(row.thresholds().getMean() - 50);
                    assertThat(row.thresholds().getStandardDeviation()).isBetween(2.0, 8.0);
                });
    }

    @Test
    void aSessionLastsAsLongAsItsTrials() {
        Rehearsal rehearsal = rehearse(LONG_RUNS, "psychometric:threshold=50us", 2);
        assertThat(rehearsal.trials().getMean()).isEqualTo(200);
        // Each trial is two sounds of 60 ms, a gap of 50 ms and 1.5 s to answer.
        assertThat(rehearsal.minutes().getMean()).isCloseTo(200 * 1.67 / 60, within(1e-9));
    }

    @Test
    void theSameSeedGivesTheSameFigures() {
        assertThat(rehearse(Drafts.SMALL, "psychometric:threshold=50us", 100).conditions())
                .isEqualTo(rehearse(Drafts.SMALL, "psychometric:threshold=50us", 100)
                        .conditions());
    }

    @Test
    void aRunAtItsLimitIsCountedWithoutAThreshold() {
        Rehearsal.Row row = rehearse(
                        Drafts.with(
                                "type: oddity",
                                "type: staircase, start: 50 us, step: 20 us, min: 10 us, max: 99 us, reversals: 6"),
                        "script:" + "1".repeat(20),
                        5)
                .conditions()
                .get(0);
        assertThat(row.count(Threshold.Status.AT_LIMIT)).isEqualTo(5);
        assertThat(row.thresholds().getN()).isZero();
    }
}
