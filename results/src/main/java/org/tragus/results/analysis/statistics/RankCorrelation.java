package org.tragus.results.analysis.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Spearman's coefficient, with its two-sided p from Student's t. Both are NaN for fewer than three pairs. */
public record RankCorrelation(int pairs, double rho, double p) {
    public static RankCorrelation of(double[] first, double[] second) {
        int n = first.length;
        double rho = n < 3 ? Double.NaN : new SpearmansCorrelation().correlation(first, second);
        if (Double.isNaN(rho)) {
            return new RankCorrelation(n, rho, Double.NaN);
        }
        double approximate = Math.abs(rho) > 1 - 1e-12
                ? 0
                : 2
                        * new TDistribution(null, n - 2)
                                .cumulativeProbability(-Math.abs(rho) * Math.sqrt((n - 2) / (1 - rho * rho)));
        // Two of the n! orders are perfectly correlated, so no p can be smaller, whatever the approximation says.
        return new RankCorrelation(n, rho, Math.max(approximate, 2 * Math.exp(-CombinatoricsUtils.factorialLog(n))));
    }
}
