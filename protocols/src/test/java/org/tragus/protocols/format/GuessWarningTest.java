package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tragus.protocols.testing.Drafts;

class GuessWarningTest {
    private static final String DECREMENT = """
            format: 1
            name: decrement
            blocks:
              - name: level
                stimulus: {sound: {type: white-noise, duration: 200 ms}, hrtf: none}
                target: {gain: $x}
                task: {type: interval}
                procedure: {type: quest-plus, variable: x, scale: linear, min: -40 dB, max: 0 dB, grain: 1 dB, trials: 30}
            """;

    @Test
    void aTargetThatEqualsTheStimulusAtOneBoundDrawsNoWarning() {
        assertThat(Drafts.parse(DECREMENT).warnings()).isEmpty();
    }

    @Test
    void aTargetThatEqualsTheStimulusAtEveryValueDrawsOne() {
        assertThat(Drafts.parse(Drafts.edit(DECREMENT, "hrtf: none", "hrtf: none, gain: $x"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("the subject can only guess");
    }
}
