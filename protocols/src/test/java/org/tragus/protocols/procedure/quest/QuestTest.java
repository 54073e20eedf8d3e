package org.tragus.protocols.procedure.quest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.testing.Prerequisites;

class QuestTest {
    private static final RandomStream UNUSED = new RandomStream(0);

    @Test
    void matchesPsychtoolboxOnEveryTrialOfAllCases() {
        JsonArray cases = Prerequisites.reference("quest.json").getAsJsonArray("cases");
        assertThat(cases).hasSize(12);
        for (JsonElement element : cases) {
            JsonObject given = element.getAsJsonObject();
            ToDoubleFunction<String> number = key -> given.get(key).getAsDouble();
            Quest quest = new Quest(
                    new Variable(
                            "x",
                            Unit.NONE,
                            Scale.LOG,
                            Variable.Harder.LOWER,
                            Math.pow(10, number.applyAsDouble("tGuess")),
                            1e-6,
                            1e6),
                    PsychometricFunction.weibull(
                            number.applyAsDouble("beta"), number.applyAsDouble("delta"), number.applyAsDouble("gamma")),
                    number.applyAsDouble("pThreshold"),
                    new Quest.Prior(
                            number.applyAsDouble("tGuessSd"),
                            number.applyAsDouble("grain"),
                            number.applyAsDouble("range")),
                    Quest.Statistic.MEAN,
                    Quest.Statistic.MEAN,
                    new StopRule(given.getAsJsonArray("trials").size(), OptionalDouble.empty()));
            Quest.Run run = (Quest.Run) quest.begin(UNUSED);
            for (JsonElement row : given.getAsJsonArray("trials")) {
                JsonObject trial = row.getAsJsonObject();
                assertThat(run.result()).isEmpty();
                assertThat(Math.log10(run.nextValue()))
                        .isCloseTo(trial.get("intensity").getAsDouble(), within(1e-9));
                run = run.afterResponse(trial.get("correct").getAsBoolean());
                assertThat(run.posterior().sd()).isCloseTo(trial.get("sd").getAsDouble(), within(1e-9));
                for (Quest.Statistic statistic : List.of(
                        Quest.Statistic.MEAN, Quest.Statistic.MODE, Quest.Statistic.MEDIAN, Quest.Statistic.QUANTILE)) {
                    assertThat(Math.log10(quest.valueOf(statistic, run.posterior(), 0)))
                            .as("%s of %s", statistic, given.get("name"))
                            .isCloseTo(
                                    trial.get(statistic.name().toLowerCase(Locale.ROOT))
                                            .getAsDouble(),
                                    within(1e-9));
                }
            }
            assertThat(run.result().orElseThrow().status() == Threshold.Status.AT_LIMIT
                            || !given.get("name").getAsString().equals("truth-outside-grid"))
                    .isTrue();
        }
    }

    private static Procedure begin(String settings) {
        return Drafts.method(
                        Drafts.parse(Drafts.with("type: interval", "type: quest, slope: 3, lapse: 0.1, " + settings)))
                .begin(UNUSED);
    }

    /** The thesis's posterior mean in microseconds, integrated finely from the formulas. */
    private static double linearMean(double[] values, boolean[] answers) {
        double scale = -Math.log((1 - (0.75 - 0.05) / 0.9) / 0.5);
        double sum = 0;
        double moment = 0;
        for (double threshold = 0.5; threshold < 600; threshold += 0.01) {
            double weight = Math.exp(-0.5 * Math.pow((threshold - 100) / 100, 2));
            for (int i = 0; i < values.length; i++) {
                double right = 0.05 + 0.9 * (1 - 0.5 * Math.exp(-scale * Math.pow(values[i] / threshold, 3)));
                weight *= answers[i] ? right : 1 - right;
            }
            sum += weight;
            moment += weight * threshold;
        }
        return moment / sum;
    }

    @Test
    void onALinearScaleItUpdatesWithTheValueThatWasPresented() {
        Procedure run = begin("scale: linear, start: 100 us, prior-sd: 100 us, min: 1 us, max: 150 us, trials: 3")
                .after(Observation.of(false));
        assertThat(linearMean(new double[] {100}, new boolean[] {false})).isGreaterThan(150);
        assertThat(run.nextValue()).isEqualTo(150);
        run = run.after(Observation.of(true));
        double third = run.nextValue();
        assertThat(run.after(Observation.of(true))
                        .result()
                        .orElseThrow()
                        .value()
                        .orElseThrow())
                .isCloseTo(linearMean(new double[] {100, 150, third}, new boolean[] {false, true, true}), within(0.01));
    }

    @Test
    void theLastValueCanBeTheEstimate() {
        Procedure run = begin("start: 100 us, prior-sd: 0.5, min: 1 us, max: 600 us, trials: 2, estimate: last-value")
                .after(Observation.of(true));
        assertThat(run.after(Observation.of(false)).result().orElseThrow().value())
                .hasValue(run.nextValue());
    }

    /** Answers correctly with this probability, and returns each state of the run. */
    private static List<Procedure> randomRun(long seed, double probability) {
        Random random = new Random(seed);
        List<Procedure> states = new ArrayList<>();
        Procedure run = begin("start: 100 us, prior-sd: 1, min: 50 us, max: 0.2 ms, trials: 30");
        while (run.result().isEmpty()) {
            states.add(run);
            run = run.after(Observation.of(random.nextDouble() < probability));
        }
        states.add(run);
        return states;
    }

    @Property(tries = 30, seed = "2")
    void valuesStayWithinTheBounds(@ForAll long seed, @ForAll @DoubleRange(max = 1) double probability) {
        assertThat(randomRun(seed, probability))
                .allSatisfy(state -> assertThat(state.nextValue()).isBetween(50.0, 200.0));
    }

    @Property(tries = 30, seed = "2")
    void anEstimateAtABoundIsFlagged(@ForAll long seed, @ForAll @DoubleRange(max = 1) double probability) {
        Threshold threshold = randomRun(seed, probability).get(30).result().orElseThrow();
        double estimate = threshold.value().orElseThrow();
        assertThat(threshold.status() == Threshold.Status.AT_LIMIT).isEqualTo(estimate <= 50 || estimate >= 200);
    }

    @Test
    void whenHigherIsHarderTheTrackIsTheMirrorImage() {
        Procedure lower = begin("start: 100 us, prior-sd: 0.3, min: 1 us, max: 10 ms, trials: 9");
        Procedure higher = begin("start: 100 us, prior-sd: 0.3, min: 1 us, max: 10 ms, trials: 9, harder: higher");
        for (boolean correct : new boolean[] {true, true, false, true}) {
            lower = lower.after(Observation.of(correct));
            higher = higher.after(Observation.of(correct));
            assertThat(lower.nextValue() * higher.nextValue()).isCloseTo(10_000, within(1e-6));
        }
    }

    private static List<Journal.Entry> playWithStopSd(String type, int maxTrials) {
        String procedure = "type: " + type
                + ", start: 100 us, prior-sd: 0.5, min: 1 us, max: 600 us, stop-sd: 0.06, trials: " + maxTrials;
        return Drafts.play(Drafts.parse(Drafts.with("type: oddity", procedure)), "psychometric", 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quest", "quest-plus"})
    void aRunStopsOnceThePosteriorIsNarrow(String type) {
        List<Journal.Entry> trials = playWithStopSd(type, 200);
        Threshold narrow = trials.get(trials.size() - 1).outcome().threshold().orElseThrow();
        assertThat(trials.size()).isBetween(10, 100);
        assertThat(narrow.status()).isEqualTo(Threshold.Status.COMPLETE);
        assertThat(narrow.sdLog10().orElseThrow()).isBetween(0.03, 0.06);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quest", "quest-plus"})
    void aRunThatEndsBeforeThePosteriorIsNarrowHasNotConverged(String type) {
        int fewer = playWithStopSd(type, 200).size() - 1;
        Threshold wide =
                playWithStopSd(type, fewer).get(fewer - 1).outcome().threshold().orElseThrow();
        assertThat(wide.status()).isEqualTo(Threshold.Status.NOT_CONVERGED);
    }
}
