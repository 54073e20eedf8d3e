package org.tragus.protocols.procedure;

import static java.lang.StrictMath.pow;

/**
 * When a staircase moves: harder after {@code down} right answers in a row, easier after {@code up} wrong ones in a row
 * (Levitt 1971).
 *
 * @param upFactor how much longer the step toward easier is (Kaernbach 1991)
 */
public record UpDownRule(int down, int up, double upFactor) {
    /** The rule whose two steps balance at this proportion correct. */
    public static UpDownRule weighted(int down, int up, double criterion) {
        double harder = chanceOfHarder(down, up, criterion);
        return new UpDownRule(down, up, harder / (1 - harder));
    }

    /** The proportion correct at which the track drifts neither way. */
    public double targetProportion() {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            if (chanceOfHarder(down, up, middle) < upFactor / (1 + upFactor)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.rint(low * 1e12) / 1e12;
    }

    /** That a run of {@code down} right answers comes before a run of {@code up} wrong ones (Feller 1968, VIII.1). */
    private static double chanceOfHarder(int down, int up, double right) {
        double moreRight = pow(right, down - 1);
        double moreWrong = pow(1 - right, up - 1);
        return moreRight * (1 - pow(1 - right, up)) / (moreRight + moreWrong - moreRight * moreWrong);
    }
}
