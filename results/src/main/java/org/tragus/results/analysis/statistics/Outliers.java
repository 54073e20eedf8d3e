package org.tragus.results.analysis.statistics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The generalized extreme Studentized deviate test (Rosner 1983). */
public record Outliers(List<Outliers.Step> steps) {
    /**
     * One step of the test: the remaining value furthest from the mean, its distance R in SDs, and the critical value
     * lambda.
     */
    public record Step(int index, double statistic, double critical) {}

    public static Outliers of(double[] values, int maxOutliers, double alpha) {
        List<Integer> remaining =
                IntStream.range(0, values.length).boxed().collect(Collectors.toCollection(ArrayList::new));
        List<Step> steps = new ArrayList<>();
        while (steps.size() < maxOutliers && remaining.size() >= 3) {
            DescriptiveStatistics rest = new DescriptiveStatistics(
                    remaining.stream().mapToDouble(i -> values[i]).toArray());
            double mean = rest.getMean();
            Integer furthest = Collections.max(remaining, Comparator.comparingDouble(i -> Math.abs(values[i] - mean)));
            int n = remaining.size();
            double t = new TDistribution(null, n - 2).inverseCumulativeProbability(1 - alpha / (2 * n));
            steps.add(new Step(
                    furthest,
                    Math.abs(values[furthest] - mean) / rest.getStandardDeviation(),
                    (n - 1) * t / Math.sqrt((n - 2 + t * t) * n)));
            remaining.remove(furthest);
        }
        return new Outliers(List.copyOf(steps));
    }

    /** Returns the values of all steps up to the last significant one, because outliers can mask each other. */
    public Set<Integer> indices() {
        int count = IntStream.range(0, steps.size())
                        .filter(i -> steps.get(i).statistic() > steps.get(i).critical())
                        .max()
                        .orElse(-1)
                + 1;
        return steps.stream().limit(count).map(Step::index).collect(Collectors.toSet());
    }
}
