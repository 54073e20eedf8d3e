package org.tragus.stimuli.toolbox.individualize;

import static org.tragus.stimuli.toolbox.individualize.HrtfEstimator.DEFAULT_COMPONENTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.stimuli.geometry.AreaWeights;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;
import org.tragus.stimuli.toolbox.itd.HeadSize;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;

/** Leave-one-out cross-validation of a model. The ridge penalty is also chosen without the person who is scored. */
public record CrossValidation(HrtfModel model, Progress progress) {
    /** The mean and SD over people. */
    public record Score(String method, double mean, double sd) {}

    /** Returns each method's ISSD in dB^2. The last three are baselines, two of which know the person's HRTF. */
    public List<Score> issd() {
        HrtfEstimator estimator = new HrtfEstimator();
        Map<String, ToDoubleBiFunction<Person, HrtfModel>> methods = new LinkedHashMap<>();
        for (HrtfEstimator.Method method : HrtfEstimator.Method.values()) {
            methods.put(
                    Words.of(method),
                    (person, others) -> estimator
                            .levels(others, person.measures(), method, DEFAULT_COMPONENTS)
                            .issd(person.levels()));
        }
        methods.put(
                "another-person",
                (person, others) -> others.people().stream()
                        .mapToDouble(other -> estimator.issd(person, other))
                        .average()
                        .orElseThrow());
        methods.put("scaling-best-factor", (person, others) -> {
            Person typical = estimator.typical(others);
            double factor = estimator.bestFrequencyScale(typical, person);
            return typical.levels().scaled(factor).issd(person.levels());
        });
        methods.put("pca-best-weights", (person, others) -> {
            MagnitudeLevels own = person.levels();
            double[][] magnitudes = PrincipalComponents.magnitudes(own.rows());
            double[][] rows = estimator.components(others).reconstruct(magnitudes, DEFAULT_COMPONENTS);
            return new MagnitudeLevels(rows, own.binHz()).issd(own);
        });
        return scores(
                methods,
                progress.counting((long) methods.size() * model.people().size()));
    }

    /** Returns each ITD model's area-weighted unsigned error against the onset ITD, in us (Bomhardt 2017, eq. 5.16). */
    public List<Score> itdErrors() {
        double[] weights = AreaWeights.of(model.directions());
        Map<String, ToDoubleBiFunction<Person, HrtfModel>> methods = new LinkedHashMap<>();
        for (ItdFormula formula : ItdFormula.values()) {
            methods.put(Words.of(formula), (person, others) -> itdError(person, formula::of, weights));
        }
        methods.put("polynomial", (person, others) -> itdError(person, others.itdPolynomial()::of, weights));
        return scores(methods, () -> {});
    }

    private double itdError(Person person, Function<HeadSize, ItdModel> modelForHead, double[] weights) {
        ItdModel predicted = modelForHead.apply(person.measures().head());
        List<Direction> directions = model.directions();
        double[] itds = person.itds(model.rateHz());
        return 1e6
                * IntStream.range(0, itds.length)
                        .mapToDouble(i -> weights[i] * Math.abs(itds[i] - predicted.seconds(directions.get(i))))
                        .sum();
    }

    private List<Score> scores(Map<String, ToDoubleBiFunction<Person, HrtfModel>> methods, Runnable advanceProgress) {
        List<Score> scores = new ArrayList<>();
        methods.forEach((name, error) -> {
            double[] errors = model.people().parallelStream()
                    .mapToDouble(person -> {
                        advanceProgress.run();
                        return error.applyAsDouble(person, model.without(person.measures()));
                    })
                    .toArray();
            scores.add(new Score(name, StatUtils.mean(errors), Math.sqrt(StatUtils.variance(errors))));
        });
        return scores;
    }
}
