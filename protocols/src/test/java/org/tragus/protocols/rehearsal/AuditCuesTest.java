package org.tragus.protocols.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.input.Progress;

class AuditCuesTest {
    private static final String DIRECTION = "direction, answers: [Right, Left]";
    private static final String NOISE = "sound: {type: white-noise, duration: 50 ms}";

    private static Audit audit(String stimulus, String target, String task, String values) {
        return Audit.of(Drafts.parse("""
                format: 1
                name: cues
                audio: {sample-rate: 44.1 kHz}
                blocks:
                  - name: a
                    stimulus: {%s}
                    target: {%s}
                    task: {type: %s}
                    procedure: {type: constant-stimuli, variable: d, values: [%s], trials-per-value: 1}
                """.formatted(stimulus, target, task, values)), Progress.UNWATCHED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth | 60 | 61, 68 | at 61 deg or -61 deg against a reference at 60 deg
            elevation | 20 | 25, 30 | at 25 deg or -25 deg against a reference at 20 deg
            gain | -6 dB | 1 dB, 2 dB | at 1 dB or -1 dB against a reference at -6 dB
            """)
    void aSignThatFlipsAWholeValueIsFlagged(String key, String reference, String values, String flag) {
        assertThat(audit(NOISE + ", hrtf: builtin:sphere, " + key + ": " + reference, key + ": $d", DIRECTION, values)
                        .flags())
                .anyMatch(line -> line.contains("the sign flips the whole " + key) && line.contains(flag));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 1, 8
            180 | 172, 179
            """)
    void stepsToEitherSideOfTheMedianPlaneAreNotFlagged(String azimuth, String values) {
        assertThat(audit(NOISE + ", hrtf: builtin:sphere, azimuth: " + azimuth, "azimuth: $d", DIRECTION, values)
                        .flags())
                .isEmpty();
    }

    @Test
    void aLongerSoundHasTheSameLevel() {
        assertThat(durations().rows())
                .allSatisfy(row -> assertThat(row.delivered().levelDb()).isCloseTo(0, within(0.01)));
    }

    @Test
    void theLengthThatTheProcedureVariesIsNoUnintendedCue() {
        assertThat(durations().flags()).isEmpty();
    }

    @Test
    void theItdThatALinearPhaseChangesIsFlagged() {
        // NumPy's cross-correlation of the two impulse responses gives -383 us before and -272 us after.
        assertThat(audit(NOISE + ", hrtf: builtin:kemar, azimuth: 225", "modify: [phase-mix: $d]", "oddity", "0, 1")
                        .flags())
                .anyMatch(line -> line.matches(".*at 1: the target's ITD differs by 11[0-2] us.*"));
    }

    @Test
    void anItdThatChangesOnlyAtLowFrequenciesIsFlagged() {
        // From 200 to 1500 Hz NumPy gives -439 us before and -388 us after, and over the whole band -390 and -385 us.
        assertThat(audit(
                                "sound: {type: white-noise, band: [200 Hz, 18 kHz], duration: 300 ms}, hrtf: builtin:kemar, azimuth: 315",
                                "modify: [phase-mix: $d]",
                                "oddity",
                                "0, 1")
                        .flags())
                .anyMatch(line -> line.matches(".*at 1: the target's ITD below 1.5 kHz differs by (4[5-9]|5\\d) us.*"));
    }

    @Test
    void theIldThatAFilterChangesIsFlagged() {
        assertThat(audit(
                                NOISE + ", hrtf: builtin:kemar, azimuth: 90",
                                "modify: [low-pass: $d]",
                                "oddity",
                                "1 kHz, 2 kHz")
                        .flags())
                .anyMatch(line -> line.contains("the target's ILD differs by -"));
    }

    @Test
    void anItdThatIsAskedForBesideAFilterIsNotFlagged() {
        assertThat(audit(
                                NOISE + ", hrtf: none",
                                "modify: [low-pass: 18 kHz, itd-offset: $d]",
                                "oddity",
                                "50 us, 200 us")
                        .flags())
                .noneMatch(line -> line.contains("ITD"));
    }

    private static Audit durations() {
        return audit(
                "sound: {type: tone, frequency: 1 kHz, duration: 250 ms}, hrtf: none",
                "sound: {type: tone, frequency: 1 kHz, duration: $d}",
                "interval",
                "300 ms, 800 ms");
    }
}
