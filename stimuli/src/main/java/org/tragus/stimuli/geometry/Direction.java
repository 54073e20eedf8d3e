package org.tragus.stimuli.geometry;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * A direction as in SOFA (AES69).
 *
 * @param azimuthDeg counter-clockwise seen from above, 0 ahead and 90 left; kept from 0 up to 360
 * @param elevationDeg positive up, from -90 to 90
 */
public record Direction(double azimuthDeg, double elevationDeg) {
    public static final Direction AHEAD = new Direction(0, 0);

    public Direction {
        BadInputException.require(Double.isFinite(azimuthDeg), "the azimuth must be a finite number");
        BadInputException.require(
                Math.abs(elevationDeg) <= 90,
                "an elevation lies between -90 and 90 deg, and {} does not",
                elevationDeg);
        azimuthDeg %= 360;
        // Adding zero turns -0.0 into 0.0, which records tell apart.
        azimuthDeg = azimuthDeg < 0 ? (azimuthDeg + 360) % 360 : azimuthDeg + 0.0;
        elevationDeg += 0.0;
    }

    public static Direction of(Vector3 vector) {
        return new Direction(
                Math.toDegrees(atan2(vector.y(), vector.x())),
                Math.toDegrees(atan2(vector.z(), hypot(vector.x(), vector.y()))));
    }

    public Vector3 vector() {
        double azimuth = Math.toRadians(azimuthDeg);
        double elevation = Math.toRadians(elevationDeg);
        return new Vector3(cos(azimuth) * cos(elevation), sin(azimuth) * cos(elevation), sin(elevation));
    }

    /** The same direction on the other side of the median plane. */
    public Direction mirrored() {
        return new Direction(-azimuthDeg, elevationDeg);
    }

    /** Returns 1 on the left, -1 on the right and 0 in the median plane. */
    public int side() {
        double left = vector().y();
        return Math.abs(left) < 1e-9 ? 0 : (int) Math.signum(left);
    }

    @Override
    public String toString() {
        return Numbers.fill("azimuth {}, elevation {}", roundOff(azimuthDeg), roundOff(elevationDeg));
    }

    private static double roundOff(double degrees) {
        return Math.rint(degrees * 100) / 100;
    }
}
