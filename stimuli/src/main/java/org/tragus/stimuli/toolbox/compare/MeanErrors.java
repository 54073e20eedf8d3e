package org.tragus.stimuli.toolbox.compare;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.geometry.AreaWeights;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;

/** The interaural errors between two HRTFs, averaged over directions by area (Bomhardt 2017, eq. 5.16 and 5.17). */
public record MeanErrors(
        double itdUs,
        double itdSdUs,
        double unsignedItdUs,
        double overJndPercent,
        double phaseSensitivity,
        SortedMap<Integer, Double> unsignedIldDbByHz) {
    public static MeanErrors of(HrtfComparison pair, ItdEstimator estimator, JndCurve itdJnd, JndCurve toneJnd) {
        double[] weights = AreaWeights.of(pair.directions());
        ToDoubleFunction<DoubleStream> mean = values -> MathArrays.linearCombination(weights, values.toArray());
        double[] errors = pair.itdErrors(estimator);
        double[] jnds = pair.jnds(itdJnd);
        double bias = mean.applyAsDouble(Arrays.stream(errors));
        SortedMap<Integer, Double> ilds = new TreeMap<>();
        for (int hz : HrtfComparison.ILD_OCTAVES_HZ) {
            ilds.put(hz, mean.applyAsDouble(Arrays.stream(pair.ildErrors(hz)).map(Math::abs)));
        }
        return new MeanErrors(
                bias,
                Math.sqrt(mean.applyAsDouble(Arrays.stream(errors).map(error -> (error - bias) * (error - bias)))),
                mean.applyAsDouble(Arrays.stream(errors).map(Math::abs)),
                mean.applyAsDouble(
                        IntStream.range(0, errors.length).mapToDouble(i -> Math.abs(errors[i]) > jnds[i] ? 100 : 0)),
                mean.applyAsDouble(Arrays.stream(pair.phaseSensitivities(toneJnd))),
                ilds);
    }
}
