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
import org.apache.commons.math3.linear.RealVector;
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

/** Estimates a person's HRTF from the people of a model. It keeps its results about them for cross-validation. */
public final class HrtfEstimator {
    public static final int DEFAULT_COMPONENTS = 15;
    /** A measurement this many SDs from the model's mean probably has the wrong unit. */
    private static final double MAX_Z_SCORE = 10;

    /** The ridge penalty for arrival times and scale factors, which are not cross-validated. */
    private static final double FIXED_PENALTY = 10;

    /** A ridge penalty so strong that every person gets the same weight. */
    private static final double MEAN_PENALTY = 1e12;

    /** The methods that predict spectra from anthropometry. */
    public enum Method {
        /** Ridge regression of the levels in dB. */
        RIDGE,
        /** Plain regression of the weights of principal components (Bomhardt 2017, section 7.5.2). */
        REGRESSION,
        /** The database's mean magnitude, which ignores the measurements. */
        MEAN,
        /** The person with the nearest measurements. */
        MATCH,
        /** The most typical person, scaled in frequency by a regressed factor (Bomhardt 2017, section 7.4.2). */
        SCALING
    }

    private final Map<List<Person>, Double> distances = new ConcurrentHashMap<>();
    private final Map<List<Person>, Double> frequencyScales = new ConcurrentHashMap<>();
    private final Map<Person, RealMatrix> moments = new ConcurrentHashMap<>();
    private final Map<Person, double[][]> magnitudes = new ConcurrentHashMap<>();

    /** Returns minimum-phase responses at the model's directions, with onsets regressed on the measurements. */
    public Hrtf hrtf(HrtfModel model, Anthropometry measures, Method method, int components) {
        measures.requireComplete();
        for (int ear = 0; ear < 2; ear++) {
            double[] zScores = new RidgeRegression(model.people(), measures, ear).zScores();
            for (int i = 0; i < zScores.length; i++) {
                String name = Anthropometry.names(ear).get(i);
                BadInputException.require(
                        Math.abs(zScores[i]) < MAX_Z_SCORE,
                        "{} is {} cm, which is far from everyone in the model; is its unit right?",
                        name,
                        measures.get(name));
            }
        }
        double[][] levels = levels(model, measures, method, components).rows();
        double[] weights = meanWeightsOfEars(model, measures, method == Method.MEAN ? MEAN_PENALTY : FIXED_PENALTY);
        double[] onsets = new double[levels.length];
        IntStream.range(0, weights.length)
                .forEach(i -> Samples.addInto(
                        onsets, 0, Samples.scaled(model.people().get(i).onsets(), weights[i])));
        double shift = leadSamples(model.rateHz()) - StatUtils.min(onsets);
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
        Function<Double, double[][]> weights = strength -> IntStream.of(0, 1)
                .mapToObj(ear -> new RidgeRegression(people, measures, ear).weights(strength))
                .toArray(double[][]::new);
        double[][] rows = switch (method) {
            case RIDGE -> {
                double penalty = RidgeRegression.bestPenalty(people, this::issd);
                yield sum(people, person -> person.levels().rows(), weights.apply(penalty));
            }
            case REGRESSION ->
                components(model).reconstruct(sum(people, this::magnitudes, weights.apply(0.0)), components);
            case MEAN ->
                Stream.of(sum(people, this::magnitudes, weights.apply(MEAN_PENALTY)))
                        .map(row ->
                                Arrays.stream(row).map(Decibels::ofAmplitude).toArray())
                        .toArray(double[][]::new);
            case MATCH -> {
                RealVector left = new RidgeRegression(people, measures, 0).distances();
                RealVector right = new RidgeRegression(people, measures, 1).distances();
                yield people.get(left.add(right).getMinIndex()).levels().rows();
            }
            case SCALING -> {
                Person typical = typical(model);
                double[] factors = people.stream()
                        .mapToDouble(person -> bestFrequencyScale(typical, person))
                        .toArray();
                double factor =
                        MathArrays.linearCombination(meanWeightsOfEars(model, measures, FIXED_PENALTY), factors);
                yield typical.levels().scaled(factor).rows();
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

    /** Returns the person with the least summed ISSD to all others. */
    Person typical(HrtfModel model) {
        return Collections.min(
                model.people(),
                Comparator.comparingDouble(one -> model.people().stream()
                        .mapToDouble(other -> issd(one, other))
                        .sum()));
    }

    double bestFrequencyScale(Person from, Person to) {
        return frequencyScales.computeIfAbsent(
                List.of(from, to), pair -> from.levels().bestFactor(to.levels()));
    }

    double issd(Person one, Person other) {
        return distances.computeIfAbsent(
                one.id().compareTo(other.id()) < 0 ? List.of(one, other) : List.of(other, one),
                pair -> one.levels().issd(other.levels()));
    }

    /** Returns a minimum-phase response with these levels in dB, delayed so that its onset is {@code onset} samples. */
    static EarResponse response(double[] levels, double onset, int rateHz) {
        double[] taps = MinimumPhase.of(PrincipalComponents.magnitudes(levels));
        Samples.fadeOut(taps, taps.length / 2);
        Spectrum delayed = Spectrum.of(taps, taps.length).delayed(onset - Onset.of(taps, rateHz));
        return new EarResponse(delayed.samples(), 0);
    }

    /** The earliest onset lies a tenth into the response, which leaves room for what rings before it. */
    static double leadSamples(int rateHz) {
        return MagnitudeLevels.size(rateHz) / 10.0;
    }

    private double[][] magnitudes(Person person) {
        return magnitudes.computeIfAbsent(
                person, key -> PrincipalComponents.magnitudes(key.levels().rows()));
    }

    private static double[] meanWeightsOfEars(HrtfModel model, Anthropometry measures, double penalty) {
        double[] left = new RidgeRegression(model.people(), measures, 0).weights(penalty);
        double[] right = new RidgeRegression(model.people(), measures, 1).weights(penalty);
        return Samples.scaled(MathArrays.ebeAdd(left, right), 0.5);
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
