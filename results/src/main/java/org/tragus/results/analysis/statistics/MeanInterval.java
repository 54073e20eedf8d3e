package org.tragus.results.analysis.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean with its 95 % interval from Student's t. The interval is NaN for fewer than two values, and the mean for none.
 */
public record MeanInterval(int count, double mean, double low, double high) {
    public static MeanInterval of(double[] values) {
        double mean = StatUtils.mean(values);
        double half = values.length < 2
                ? Double.NaN
                : new TDistribution(null, values.length - 1).inverseCumulativeProbability(0.975)
                        * Math.sqrt(StatUtils.variance(values) / values.length);
        return new MeanInterval(values.length, mean, mean - half, mean + half);
    }
}
