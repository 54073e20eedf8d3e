package org.tragus.protocols.procedure.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.dsp.RandomStream;

class StaircaseTest {
    private static final String PSYLAB =
            "start: 40 us, step: 8 us, min-step: 1 us, reversals: 6, min: 0 us, max: 100 us";
    private static final String PSYLAB_ANSWERS = "1110110010111010001101";

    private final List<Double> levels = new ArrayList<>();

    private static ProcedureSettings parse(String settings) {
        return Drafts.method(Drafts.parse(Drafts.with("type: oddity", "type: staircase, " + settings)));
    }

    private Procedure run(String settings, String answers) {
        Procedure run = parse(settings).begin(new RandomStream(0));
        for (int i = 0; i < answers.length(); i++) {
            assertThat(run.result()).isEmpty();
            levels.add(Math.rint(run.nextValue() * 1e9) / 1e9);
            run = run.after(Observation.of(answers.charAt(i) == '1'));
        }
        return run;
    }

    private void assertLevels(double... expected) {
        assertThat(levels.stream().mapToDouble(level -> level).toArray()).containsExactly(expected, within(1e-8));
    }

    /** The run that PSYLAB 2.9's own rule file gives under Octave. */
    @Test
    void reproducesPsylabsRun() {
        Threshold threshold = run(PSYLAB + ", estimate: median-of-levels", PSYLAB_ANSWERS)
                .result()
                .orElseThrow();
        assertLevels(40, 32, 24, 16, 24, 20, 16, 20, 24, 22, 24, 23, 22, 21, 22, 21, 22, 23, 24, 23, 22, 23);
        assertThat(threshold.value()).hasValue(22);
        assertThat(threshold.sd().orElseThrow()).isCloseTo(0.887625, within(1e-6));
        assertThat(threshold.status()).isEqualTo(Threshold.Status.COMPLETE);
    }

    @Test
    void theOtherEstimatesUseItsSixCountedReversals() {
        assertThat(run(PSYLAB + ", estimate: median-of-reversals", PSYLAB_ANSWERS)
                        .result()
                        .orElseThrow()
                        .value())
                .hasValue(22);
        assertThat(run(PSYLAB + ", estimate: mean-of-reversals", PSYLAB_ANSWERS)
                        .result()
                        .orElseThrow()
                        .value()
                        .orElseThrow())
                .isCloseTo((21 + 22 + 21 + 24 + 22 + 23) / 6.0, within(1e-12));
    }

    @Test
    void twoDownWithAListOfFactorsAsWorkedByHand() {
        Procedure run = run(
                "scale: log, down: 2, start: 160 us, steps: [4, 2], reversals: 2, min: 1 us, max: 900 us",
                "11101111011");
        assertLevels(160, 160, 40, 40, 160, 160, 80, 80, 40, 80, 80);
        assertThat(run.result().orElseThrow().value().orElseThrow()).isCloseTo(Math.sqrt(40 * 80), within(1e-9));
    }

    @Test
    void twoUpWaitsForTwoWrongInARow() {
        run("up: 2, start: 50 us, step: 10 us, reversals: 9, min: 0 us, max: 100 us", "1010001");
        assertLevels(50, 40, 40, 30, 30, 40, 40);
    }

    @Test
    void whenHigherIsHarderTheTrackIsTheMirrorImage() {
        run("harder: higher, up: 2, start: 50 us, step: 10 us, reversals: 9, min: 0 us, max: 100 us", "1010001");
        assertLevels(50, 60, 60, 70, 70, 60, 60);
    }

    @Test
    void aWeightedStaircaseForThreeQuartersStepsUpThreeTimesAsFar() {
        run("criterion: 0.75, start: 50 us, step: 2 us, reversals: 9, min: 0 us, max: 100 us", "11011");
        assertLevels(50, 48, 46, 52, 50);
    }

    /** Levitt 1971, table 1. */
    @ParameterizedTest
    @CsvSource({"1,1,0.5", "2,1,0.707", "3,1,0.794", "4,1,0.841", "1,2,0.293"})
    void aimsWhereLevittSays(int down, int up, double expected) {
        assertThat(new UpDownRule(down, up, 1).targetProportion()).isCloseTo(expected, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({"1/3,1/24", "0.3333,0.04166", "0.2,0.025", "0.6,0.075"})
    void threeHalvingsReachAnEighthDespiteRounding(String step, String least) {
        Staircase staircase = (Staircase) parse(
                "start: 5 us, step: " + step + " us, min-step: " + least + " us, reversals: 6, min: 0 us, max: 9 us");
        assertThat(staircase.steps()).hasSize(4).endsWith(Quantity.parse(least).value());
    }

    @ParameterizedTest
    @CsvSource({"11111111111,AT_LIMIT", "00000000000000,AT_LIMIT", "101111111111100,NOT_CONVERGED"})
    void aTrackStuckAtABoundOrOutOfTrialsHasNoThreshold(String answers, Threshold.Status status) {
        Threshold threshold = run(PSYLAB + ", max-trials: 15", answers).result().orElseThrow();
        assertThat(threshold.status()).isEqualTo(status);
        assertThat(threshold.value()).isEmpty();
    }

    @Test
    void aTrackThatOnlyBouncesOffABoundHasNoThreshold() {
        Threshold threshold = run("start: 10 us, step: 10 us, reversals: 4, min: 0 us, max: 100 us", "10101")
                .result()
                .orElseThrow();
        assertThat(threshold).isEqualTo(Threshold.none(Threshold.Status.AT_LIMIT));
    }
}
