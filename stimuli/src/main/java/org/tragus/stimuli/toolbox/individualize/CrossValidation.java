package org.tragus.stimuli.toolbox.individualize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.stimuli.geometry.AreaWeights;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;

/** Scores each person of a model against what the others give for them. The ridge's penalty is chosen without them too. */
public record CrossValidation(HrtfModel model, Progress progress) {
    /** The mean and SD over people. */
    public record Score(String method, double mean, double sd) {}

    /** In dB^2. The last three rows are yardsticks, and two of them know the person's HRTF. */
    public List<Score> issd() {
        HrtfEstimator estimator = new HrtfEstimator();
        Runnable count = progress.counting(
                (HrtfEstimator.Method.values().length + 3L) * model.people().size());
        List<Score> scores = new ArrayList<>();
        for (HrtfEstimator.Method method : HrtfEstimator.Method.values()) {
            scores.add(score(
                    count,
                    Words.of(method),
                    (person, rest) -> estimator
                            .levels(rest, person.measures(), method, HrtfEstimator.DEFAULT_COMPONENTS)
                            .issd(person.levels())));
        }
        scores.add(score(
                count,
                "another-person",
                (person, rest) -> rest.people().stream()
                        .mapToDouble(other -> estimator.issd(person, other))
                        .average()
                        .orElseThrow()));
        scores.add(score(count, "scaling-best-factor", (person, rest) -> {
            Person typical = estimator.typical(rest);
            return typical.levels().scaled(estimator.factor(typical, person)).issd(person.levels());
        }));
        scores.add(score(
                count,
                "pca-best-weights",
                (person, rest) -> new MagnitudeLevels(
                                estimator
                                        .components(rest)
                                        .rebuilt(
                                                PrincipalComponents.magnitudes(
                                                        person.levels().rows()),
                                                HrtfEstimator.DEFAULT_COMPONENTS),
                                person.levels().binHz())
                        .issd(person.levels())));
        return scores;
    }

    /** The area-weighted unsigned error against the onset ITD, in us. */
    public List<Score> itdErrors() {
        double[] weights = AreaWeights.of(model.directions());
        ToDoubleBiFunction<Person, ItdModel> error = (person, modelled) -> {
            double[] itds = person.itds(model.rateHz());
            return 1e6
                    * IntStream.range(0, itds.length)
                            .mapToDouble(i -> weights[i]
                                    * Math.abs(itds[i]
                                            - modelled.seconds(
                                                    model.directions().get(i))))
                            .sum();
        };
        List<Score> scores = new ArrayList<>();
        for (ItdFormula formula : ItdFormula.values()) {
            scores.add(score(
                    () -> {},
                    Words.of(formula),
                    (person, rest) -> error.applyAsDouble(
                            person, formula.of(person.measures().head()))));
        }
        scores.add(score(
                () -> {},
                "polynomial",
                (person, rest) -> error.applyAsDouble(
                        person, rest.itdPolynomial().of(person.measures().head()))));
        return scores;
    }

    private Score score(Runnable count, String method, ToDoubleBiFunction<Person, HrtfModel> measure) {
        double[] all = model.people().parallelStream()
                .mapToDouble(person -> {
                    count.run();
                    return measure.applyAsDouble(person, model.without(person.measures()));
                })
                .toArray();
        return new Score(method, StatUtils.mean(all), Math.sqrt(StatUtils.variance(all)));
    }
}
