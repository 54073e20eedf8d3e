package org.tragus.protocols.procedure.quest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.procedure.Observation;
import org.tragus.protocols.procedure.Procedure;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.testing.Prerequisites;

/** The reference counts a lapse rate as the ceiling's distance from 1, which is delta times (1 - guess). */
class QuestPlusTest {
    private static double[] numbers(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private static JsonArray cases() {
        return Prerequisites.reference("questplus.json").getAsJsonArray("cases");
    }

    @Test
    void matchesTheQuestplusPackageOnEveryTrialOfAllCases() {
        assertThat(cases()).hasSize(4).allSatisfy(element -> replay(element.getAsJsonObject()));
    }

    private static void replay(JsonObject given) {
        JsonObject domain = given.getAsJsonObject("parameterDomain");
        List<String> names = List.copyOf(domain.keySet());
        // Each hypothesis is location, slope or SD, guess rate, lapse rate, and its prior weight.
        List<double[]> hypotheses = List.of(new double[] {0, 0, 0, 0, 1});
        for (int i = 0; i < 4; i++) {
            int place = i;
            double[] values = numbers(domain.get(names.get(i)));
            double[] weights = given.get("priorWeights").isJsonNull()
                    ? null
                    : numbers(given.getAsJsonObject("priorWeights").get(names.get(i)));
            hypotheses = hypotheses.stream()
                    .flatMap(partial -> IntStream.range(0, values.length).mapToObj(k -> {
                        double[] longer = partial.clone();
                        longer[place] = values[k];
                        longer[4] *= weights == null ? 1 : weights[k];
                        return longer;
                    }))
                    .toList();
        }
        List<double[]> all = hypotheses;
        Hypotheses table = new Hypotheses(DoubleStream.of(numbers(given.get("stimulusDomain")))
                .mapToObj(x -> all.stream()
                        .mapToDouble(h -> chance(given.get("scale").getAsString(), x, h))
                        .toArray())
                .toArray(double[][]::new));
        Posterior posterior = Posterior.normalised(
                all.stream().mapToDouble(h -> h[0]).toArray(),
                all.stream().mapToDouble(h -> h[4]).toArray());
        for (JsonElement row : given.getAsJsonArray("trials")) {
            JsonObject trial = row.getAsJsonObject();
            int best = table.best(posterior);
            assertThat(best).isEqualTo(trial.get("stimulusIndex").getAsInt());
            double entropy = -DoubleStream.of(posterior.weights())
                    .filter(w -> w > 0)
                    .map(w -> w * Math.log(w))
                    .sum();
            assertThat(entropy - table.information(best, posterior))
                    .isCloseTo(trial.get("expectedEntropy").getAsDouble(), within(1e-9));
            posterior = table.update(posterior, best, trial.get("correct").getAsBoolean());
            for (int i = 0; i < 4; i++) {
                int place = i;
                assertThat(new Posterior(all.stream().mapToDouble(h -> h[place]).toArray(), posterior.weights()).mean())
                        .isCloseTo(
                                trial.getAsJsonObject("means").get(names.get(i)).getAsDouble(), within(1e-9));
            }
        }
    }

    private static double chance(String scale, double x, double[] h) {
        double delta = h[3] / (1 - h[2]);
        return scale.equals("linear")
                ? new PsychometricFunction(PsychometricFunction.Shape.NORMAL, 1 / h[1], delta, h[2])
                        .probability(x - h[0])
                : PsychometricFunction.weibull(h[1], delta, h[2])
                        .probability((x - h[0]) / (scale.equals("dB") ? 20 : 1));
    }

    @Test
    void aProtocolInDecibelsGivesTheReferenceRun() {
        String text = Drafts.edit(
                Drafts.with(
                        "type: interval",
                        "type: quest-plus, scale: linear, min: -40 dB, max: 0 dB, grain: 1 dB, slope: 3.5, lapse: 0.04, trials: 32"),
                "modify:\n        - itd-offset: $delta",
                "gain: $delta");
        Procedure run = Drafts.method(Drafts.parse(text)).begin(new RandomStream(0));
        double mean = 0;
        for (JsonElement row : cases().get(0).getAsJsonObject().getAsJsonArray("trials")) {
            assertThat(run.nextValue())
                    .isCloseTo(row.getAsJsonObject().get("stimulus").getAsDouble(), within(1e-9));
            run = run.after(Observation.of(row.getAsJsonObject().get("correct").getAsBoolean()));
            mean = row.getAsJsonObject()
                    .getAsJsonObject("means")
                    .get("threshold")
                    .getAsDouble();
        }
        assertThat(run.result().orElseThrow().value().orElseThrow()).isCloseTo(mean, within(1e-9));
    }
}
