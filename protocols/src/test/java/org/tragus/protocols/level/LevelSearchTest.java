package org.tragus.protocols.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.testing.Drafts;

/** A tone at -30 dBFS that is raised by 20 dB passes the ceiling of -15 dBFS by 5 dB. Its ramps of 10 ms add 0.28 dB. */
class LevelSearchTest {
    private static final String BOOSTED = """
            format: 1
            name: boosted
            audio: {level: -30 dBFS, sample-rate: 24 kHz}
            sounds:
              tone: {type: tone, frequency: 2 kHz, duration: 200 ms}
            blocks:
              - name: a
                stimulus: {sound: tone, hrtf: none}
                target: {modify: [equalizer: {frequency: $f, gain: 20 dB, q: 8}]}
                task: {type: oddity}
            """;
    private static final String STAIRCASE = BOOSTED
            + "    procedure: {type: staircase, variable: f, start: 2600 Hz, step: 300 Hz, min: 500 Hz, max: 8000 Hz, reversals: 2}\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: staircase, start: 2600 Hz, step: 300 Hz, min: 500 Hz, max: 8000 Hz, reversals: 2",
                "type: quest, start: 4000 Hz, prior-sd: 0.5, min: 500 Hz, max: 8000 Hz, trials: 5",
                "type: quest-plus, min: 500 Hz, max: 9000 Hz, trials: 5",
                "type: constant-stimuli, values: [500 Hz, 600 Hz, 2000 Hz, 7000 Hz, 7500 Hz, 8000 Hz], trials-per-value: 1"
            })
    void aPeakBetweenTheBoundsIsRefusedByItsValue(String procedure) {
        assertThatThrownBy(() -> Drafts.parse(BOOSTED + "    procedure: {variable: f, " + procedure + "}\n"))
                .hasMessageMatching(
                        "(?s).*the level is 5\\.3 dB too high.*with \\$f = 2000 Hz, the stimulus on line 8.*");
    }

    @Property(tries = 6, seed = "1")
    void aNarrowPeakIsFoundWhereverItLies(@ForAll @IntRange(min = 60, max = 790) int tensOfHz) {
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(STAIRCASE, "2 kHz", tensOfHz + "0 Hz", "q: 8", "q: 15")))
                .hasMessageContaining("too high");
    }

    @Test
    void theLevelThatTheErrorProposesIsAccepted() {
        assertThat(Drafts.parse(Drafts.edit(STAIRCASE, "-30 dBFS", "-35.3 dBFS"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void constantStimuliAreNotRefusedForAValueThatTheyLeaveOut() {
        assertThat(Drafts.parse(
                                BOOSTED
                                        + "    procedure: {type: constant-stimuli, variable: f, values: [1 kHz, 3 kHz], trials-per-value: 1}\n")
                        .warnings())
                .isEmpty();
    }

    @Test
    void everyStepOfAnAdjustmentIsSearched() {
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(
                        BOOSTED,
                        "type: oddity",
                        "type: adjustment, variable: f, min: 100 Hz, max: 10100 Hz, steps: 100")))
                .hasMessageContaining("with $f = 2000 Hz");
    }

    @Test
    void noValueIsNamedIfAllAreEquallyLoud() {
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(
                        STAIRCASE,
                        "-30 dBFS",
                        "-10 dBFS",
                        "equalizer: {frequency: $f, gain: 20 dB, q: 8}",
                        "itd-offset: $f",
                        " Hz",
                        " us")))
                .hasMessageContaining("too high")
                .hasMessageNotContaining("$f");
    }

    @Test
    void theNegativeSignIsSearched() {
        // The left ear is kept, so only a negative offset, with the ears swapped, raises it.
        String text = Drafts.edit(
                STAIRCASE,
                "equalizer: {frequency: $f, gain: 20 dB, q: 8}",
                "ild-offset: $f, swap-ears, symmetric",
                "oddity",
                "direction, answers: [Right, Left]",
                "start: 2600 Hz, step: 300 Hz, min: 500 Hz, max: 8000 Hz",
                "start: 2 dB, step: 1 dB, min: 0 dB, max: 40 dB");
        assertThatThrownBy(() -> Drafts.parse(text)).hasMessageContaining("with $f = -40 dB");
    }

    @Test
    void anEarlierBlocksThresholdIsSearchedTogetherWithTheBlocksOwnVariable() {
        String text = Drafts.edit(STAIRCASE, "gain: 20 dB", "gain: -20 dB") + """
                  - name: b
                    stimulus: {sound: tone, hrtf: none}
                    target: {modify: [equalizer: {frequency: $a.threshold, gain: $g, q: 8}]}
                    task: {type: oddity}
                    procedure: {type: staircase, variable: g, start: 2 dB, step: 1 dB, min: 0 dB, max: 20 dB, reversals: 2}
                """;
        assertThatThrownBy(() -> Drafts.parse(text)).hasMessageContaining("with $g = 20 dB and $a.threshold = 2000 Hz");
    }

    @Test
    void aSessionThatHasBegunIsOnlyWarnedOfAPeakBetweenTheBounds() {
        assertThat(toContinue(STAIRCASE).warnings())
                .singleElement()
                .asString()
                .contains("with $f = 2000 Hz", "ends at-limit");
    }

    @Test
    void aSessionThatHasBegunIsStillRefusedIfABoundIsTooLoud() {
        assertThatThrownBy(() -> toContinue(Drafts.edit(STAIRCASE, "min: 500 Hz", "min: 2000 Hz")))
                .hasMessageContaining("too high");
    }

    private static Protocol toContinue(String text) {
        return ProtocolReader.parseToContinue(
                new ProtocolSource("study.yaml", text, Path.of(""), Map.of(), Path.of("")), Rig.UNCALIBRATED);
    }
}
