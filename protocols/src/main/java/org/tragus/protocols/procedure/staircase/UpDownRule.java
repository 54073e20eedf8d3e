package org.tragus.protocols.procedure.staircase;

import static java.lang.StrictMath.pow;

/**
 * A staircase goes harder after {@code down} correct responses in a row, and easier after {@code up} wrong ones in a
 * row (Levitt 1971).
 *
 * @param upFactor the step toward easier as a multiple of the step toward harder (Kaernbach 1991)
 */
public record UpDownRule(int down, int up, double upFactor) {
    /** The rule whose two steps balance at this proportion correct. */
    public static UpDownRule weighted(int down, int up, double criterion) {
        double harder = probabilityOfHarder(down, up, criterion);
        return new UpDownRule(down, up, harder / (1 - harder));
    }

    /** The proportion correct at which the track drifts neither way, found by bisection to 12 decimals. */
    public double targetProportion() {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (probabilityOfHarder(down, up, middle) < upFactor / (1 + upFactor)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.rint(low * 1e12) / 1e12;
    }

    /**
     * The probability that {@code down} correct responses in a row come before {@code up} wrong ones in a row (Feller
     * 1968, VIII.1).
     */
    private static double probabilityOfHarder(int down, int up, double p) {
        double restCorrect = pow(p, down - 1);
        double restWrong = pow(1 - p, up - 1);
        return restCorrect * (1 - pow(1 - p, up)) / (restCorrect + restWrong - restCorrect * restWrong);
    }
}
