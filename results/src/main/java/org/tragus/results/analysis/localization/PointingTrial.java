package org.tragus.results.analysis.localization;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;

/** One localization trial. */
public record PointingTrial(Direction target, Direction response) {
    /** Exchanges left and right, so that trials on both sides can be pooled. */
    public PointingTrial mirrored() {
        return new PointingTrial(target.mirrored(), response.mirrored());
    }

    public double azimuthError() {
        return Math.IEEEremainder(response.azimuthDeg() - target.azimuthDeg(), 360);
    }

    double lateralError() {
        return lateral(response) - lateral(target);
    }

    double polarError() {
        return rounded(Math.IEEEremainder(polar(response) - polar(target), 360));
    }

    static double lateral(Direction direction) {
        Vector3 vector = direction.vector();
        return rounded(Math.toDegrees(Math.atan2(vector.y(), Math.hypot(vector.x(), vector.z()))));
    }

    private static double polar(Direction direction) {
        Vector3 vector = direction.vector();
        return Math.toDegrees(Math.atan2(vector.z(), vector.x()));
    }

    /** Removes rounding errors, which could move a whole angle across a limit such as 30 or 90 degrees. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e9) / 1e9;
    }
}
