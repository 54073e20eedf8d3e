package org.tragus.protocols.procedure;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.procedure.constant.ConstantStimuli;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.RandomStream;

class ObservationTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 1.1, Double.NaN})
    void aScoreOutsideZeroToOneIsRefused(double score) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Observation(score));
    }

    @Test
    void aBinaryProcedureRefusesAPartialScore() {
        Variable level = new Variable("level", Unit.DECIBELS, Scale.LINEAR, Variable.Harder.LOWER, 1, 0, 2);
        Procedure run = new ConstantStimuli(level, List.of(0.0, 2.0), 1, 0.75).begin(new RandomStream(0));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> run.after(new Observation(0.8)))
                .withMessage("This procedure needs a score of 0 or 1, but was given 0.8");
    }
}
