package org.tragus.stimuli.toolbox.individualize;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.MinimumPhase;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/** Estimates a person's spectra from the people of a model. It remembers what it works out about them, for cross-validation. */
public final class HrtfEstimator {
    public static final int DEFAULT_COMPONENTS = 15;
    private static final double FURTHEST_SDS = 10;

    /** The ridge penalty for arrival times and scale factors, which are not cross-validated. */
    private static final double MILD_PENALTY = 10;

    /** So strong that every person gets the same weight. */
    private static final double MEAN_PENALTY = 1e12;

    /** From anthropometry to spectra. */
    public enum Method {
        /** Ridge regression of the levels in dB. */
        RIDGE,
        /** The thesis's plain regression of the weights of principal components. */
        REGRESSION,
        /** The mean magnitude, whoever it is for. */
        MEAN,
        /** The person with the nearest measurements. */
        MATCH,
        /** The most typical person, scaled in frequency by a factor that is regressed on the measurements. */
        SCALING
    }

    private final Map<List<Person>, Double> distances = new ConcurrentHashMap<>();
    private final Map<List<Person>, Double> factors = new ConcurrentHashMap<>();
    private final Map<Person, RealMatrix> moments = new ConcurrentHashMap<>();
    private final Map<Person, double[][]> magnitudes = new ConcurrentHashMap<>();

    /** Minimum-phase responses on the model's directions. Their arrival times are regressed on the measurements. */
    public Hrtf hrtf(HrtfModel model, Anthropometry measures, Method method, int components) {
        measures.requireComplete();
        for (int ear = 0; ear < 2; ear++) {
            double[] scores = new RidgeRegression(model.people(), measures, ear).scores();
            for (int i = 0; i < scores.length; i++) {
                String name = Anthropometry.names(ear).get(i);
                BadInputException.require(
                        Math.abs(scores[i]) < FURTHEST_SDS,
                        "{} is {} cm, which is far from everyone in the model; is its unit right?",
                        name,
                        measures.get(name));
            }
        }
        double[][] levels = levels(model, measures, method, components).rows();
        double[] weights = bothEars(model, measures, method == Method.MEAN ? MEAN_PENALTY : MILD_PENALTY);
        double[] onsets = new double[levels.length];
        IntStream.range(0, weights.length)
                .forEach(i -> Samples.addInto(
                        onsets, 0, Samples.scaled(model.people().get(i).onsets(), weights[i])));
        double shift = MagnitudeLevels.size(model.rateHz()) / 10.0 - StatUtils.min(onsets);
        IntFunction<EarResponse> ear = row -> response(levels[row], onsets[row] + shift, model.rateHz());
        return new MeasuredHrtf(
                "the model",
                model.directions(),
                IntStream.range(0, levels.length / 2)
                        .mapToObj(i -> new Hrir(ear.apply(2 * i), ear.apply(2 * i + 1), model.rateHz()))
                        .toList());
    }

    MagnitudeLevels levels(HrtfModel model, Anthropometry measures, Method method, int components) {
        List<Person> people = model.people();
        Function<Double, double[][]> weights = penalty -> IntStream.of(0, 1)
                .mapToObj(ear -> new RidgeRegression(people, measures, ear).weights(penalty))
                .toArray(double[][]::new);
        double[][] rows = switch (method) {
            case RIDGE ->
                sum(
                        people,
                        person -> person.levels().rows(),
                        weights.apply(RidgeRegression.bestPenalty(people, this::issd)));
            case REGRESSION -> components(model).rebuilt(sum(people, this::magnitudes, weights.apply(0.0)), components);
            case MEAN ->
                Stream.of(sum(people, this::magnitudes, weights.apply(MEAN_PENALTY)))
                        .map(row ->
                                Arrays.stream(row).map(Decibels::ofAmplitude).toArray())
                        .toArray(double[][]::new);
            case MATCH ->
                people.get(new RidgeRegression(people, measures, 0)
                                .distances()
                                .add(new RidgeRegression(people, measures, 1).distances())
                                .getMinIndex())
                        .levels()
                        .rows();
            case SCALING -> {
                Person typical = typical(model);
                yield typical.levels()
                        .scaled(MathArrays.linearCombination(
                                bothEars(model, measures, MILD_PENALTY),
                                people.stream()
                                        .mapToDouble(person -> factor(typical, person))
                                        .toArray()))
                        .rows();
            }
        };
        return new MagnitudeLevels(rows, people.get(0).levels().binHz());
    }

    PrincipalComponents components(HrtfModel model) {
        return new PrincipalComponents(model.people().stream()
                .map(person -> moments.computeIfAbsent(
                        person,
                        key -> PrincipalComponents.moments(
                                PrincipalComponents.magnitudes(key.levels().rows()))))
                .reduce(RealMatrix::add)
                .orElseThrow()
                .scalarMultiply(1.0 / model.people().size()));
    }

    Person typical(HrtfModel model) {
        return Collections.min(
                model.people(),
                Comparator.comparingDouble(one -> model.people().stream()
                        .mapToDouble(other -> issd(one, other))
                        .sum()));
    }

    double factor(Person from, Person to) {
        return factors.computeIfAbsent(List.of(from, to), pair -> from.levels().bestFactor(to.levels()));
    }

    double issd(Person one, Person other) {
        return distances.computeIfAbsent(
                one.id().compareTo(other.id()) < 0 ? List.of(one, other) : List.of(other, one),
                pair -> one.levels().issd(other.levels()));
    }

    /** With these levels at the bins, and its onset so many samples in. */
    static EarResponse response(double[] levels, double onset, int rateHz) {
        double[] taps = MinimumPhase.of(PrincipalComponents.magnitudes(new double[][] {levels})[0]);
        Samples.fadeOut(taps, taps.length / 2);
        return new EarResponse(
                Spectrum.of(taps, taps.length)
                        .delayed(onset - Onset.of(taps, rateHz))
                        .samples(),
                0);
    }

    private double[][] magnitudes(Person person) {
        return magnitudes.computeIfAbsent(
                person, key -> PrincipalComponents.magnitudes(key.levels().rows()));
    }

    private static double[] bothEars(HrtfModel model, Anthropometry measures, double penalty) {
        return Samples.scaled(
                MathArrays.ebeAdd(
                        new RidgeRegression(model.people(), measures, 0).weights(penalty),
                        new RidgeRegression(model.people(), measures, 1).weights(penalty)),
                0.5);
    }

    private static double[][] sum(List<Person> people, Function<Person, double[][]> rowsOf, double[][] weightsByEar) {
        double[][] shape = people.get(0).levels().rows();
        double[][] sum = new double[shape.length][shape[0].length];
        for (int person = 0; person < people.size(); person++) {
            double[][] rows = rowsOf.apply(people.get(person));
            for (int row = 0; row < sum.length; row++) {
                Samples.addInto(sum[row], 0, Samples.scaled(rows[row], weightsByEar[row % 2][person]));
            }
        }
        return sum;
    }
}
