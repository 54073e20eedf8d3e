package org.tragus.protocols.procedure.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.RandomStream;

class ConstantStimuliTest {
    /** Answers each value rightly so many times out of ten. */
    private static Threshold run(Map<Double, Integer> right) {
        ProcedureSettings method = Drafts.method(Drafts.parse(Drafts.with(
                "type: interval",
                "type: constant-stimuli, values: [40 us, 10 us, 0.02 ms, 30 us], trials-per-value: 10")));
        Procedure run = method.begin(new RandomStream(1));
        List<Double> shown = new ArrayList<>();
        while (run.result().isEmpty()) {
            shown.add(run.nextValue());
            run = run.after(
                    Observation.of(Collections.frequency(shown, run.nextValue()) <= right.get(run.nextValue())));
        }
        assertThat(right.keySet())
                .allSatisfy(
                        value -> assertThat(Collections.frequency(shown, value)).isEqualTo(10));
        assertThat(shown.subList(0, 20)).isNotEqualTo(shown.subList(20, 40));
        return run.result().orElseThrow();
    }

    @Test
    void theThresholdIsInterpolatedAfterPoolingADip() {
        // 8 and 6 of 10 pool to 0.7, and 0.75 lies a quarter of the way from there to 0.9.
        assertThat(run(Map.of(10.0, 5, 20.0, 8, 30.0, 6, 40.0, 9)).value().orElseThrow())
                .isCloseTo(32.5, within(1e-9));
    }

    @Test
    void valuesThatDoNotSpanTheCriterionGiveNoThreshold() {
        assertThat(run(Map.of(10.0, 9, 20.0, 9, 30.0, 10, 40.0, 10)))
                .isEqualTo(Threshold.none(Threshold.Status.AT_LIMIT));
        assertThat(run(Map.of(10.0, 5, 20.0, 5, 30.0, 6, 40.0, 7)))
                .isEqualTo(Threshold.none(Threshold.Status.AT_LIMIT));
    }
}
