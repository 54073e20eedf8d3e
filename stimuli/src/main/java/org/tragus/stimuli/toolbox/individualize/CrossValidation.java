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

/** Leave-one-out cross-validation of a model. The ridge penalty is also chosen without the person who is scored. */
public record CrossValidation(HrtfModel model, Progress progress) {
    /** The mean and SD over people. */
    public record Score(String method, double mean, double sd) {}

    /** Returns each method's ISSD in dB^2. The last three are baselines, two of which know the person's HRTF. */
    public List<Score> issd() {
        HrtfEstimator estimator = new HrtfEstimator();
        Runnable advanceProgress = progress.counting(
                (HrtfEstimator.Method.values().length + 3L) * model.people().size());
        List<Score> scores = new ArrayList<>();
        for (HrtfEstimator.Method method : HrtfEstimator.Method.values()) {
            scores.add(score(
                    advanceProgress,
                    Words.of(method),
                    (person, others) -> estimator
                            .levels(others, person.measures(), method, HrtfEstimator.DEFAULT_COMPONENTS)
                            .issd(person.levels())));
        }
        scores.add(score(
                advanceProgress,
                "another-person",
                (person, others) -> others.people().stream()
                        .mapToDouble(other -> estimator.issd(person, other))
                        .average()
                        .orElseThrow()));
        scores.add(score(advanceProgress, "scaling-best-factor", (person, others) -> {
            Person typical = estimator.typical(others);
            return typical.levels()
                    .scaled(estimator.bestFrequencyScale(typical, person))
                    .issd(person.levels());
        }));
        scores.add(score(advanceProgress, "pca-best-weights", (person, others) -> {
            MagnitudeLevels own = person.levels();
            double[][] rows = estimator
                    .components(others)
                    .reconstruct(PrincipalComponents.magnitudes(own.rows()), HrtfEstimator.DEFAULT_COMPONENTS);
            return new MagnitudeLevels(rows, own.binHz()).issd(own);
        }));
        return scores;
    }

    /** Returns each ITD model's area-weighted unsigned error against the onset ITD, in us (Bomhardt 2017, eq. 5.16). */
    public List<Score> itdErrors() {
        double[] weights = AreaWeights.of(model.directions());
        ToDoubleBiFunction<Person, ItdModel> error = (person, modelled) -> {
            double[] itds = person.itds(model.rateHz());
            double[] predicted =
                    model.directions().stream().mapToDouble(modelled::seconds).toArray();
            return 1e6
                    * IntStream.range(0, itds.length)
                            .mapToDouble(i -> weights[i] * Math.abs(itds[i] - predicted[i]))
                            .sum();
        };
        List<Score> scores = new ArrayList<>();
        for (ItdFormula formula : ItdFormula.values()) {
            scores.add(score(
                    () -> {},
                    Words.of(formula),
                    (person, others) -> error.applyAsDouble(
                            person, formula.of(person.measures().head()))));
        }
        scores.add(score(
                () -> {},
                "polynomial",
                (person, others) -> error.applyAsDouble(
                        person, others.itdPolynomial().of(person.measures().head()))));
        return scores;
    }

    private Score score(Runnable advanceProgress, String method, ToDoubleBiFunction<Person, HrtfModel> measure) {
        double[] all = model.people().parallelStream()
                .mapToDouble(person -> {
                    advanceProgress.run();
                    return measure.applyAsDouble(person, model.without(person.measures()));
                })
                .toArray();
        return new Score(method, StatUtils.mean(all), Math.sqrt(StatUtils.variance(all)));
    }
}
