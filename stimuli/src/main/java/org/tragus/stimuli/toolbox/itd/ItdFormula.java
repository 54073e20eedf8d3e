package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static org.tragus.stimuli.hrtf.SphereHrtf.SOUND_SPEED;

import org.tragus.stimuli.geometry.Direction;

/**
 * The published ITD models. Those that were made for the horizontal plane are evaluated at the lateral angle, so
 * Woodworth's equals Larcher's. Equations 5.x are in Bomhardt (2017); the others are in the paper on the enhanced
 * spherical-head model.
 */
public enum ItdFormula {
    /** Eq. 5.18. */
    WOODWORTH,
    /** Eq. 5.19, extended to elevation by eq. 5.23. */
    KUHN,
    /** Kuhn's formula with the optimised radius of section 5.6.1. */
    KUHN_OPTIMISED,
    /** Eq. 5.21. */
    LARCHER,
    /** Eq. 5.22. */
    SAVIOJA,
    ELLIPSOID,
    /** Ziegelwanger and Majdak's sphere (eq. 8 to 10). */
    ZIEGELWANGER,
    /** That sphere, scaled to the interaural distance, plus two Gaussian bumps (eq. 18 to 24). */
    ENHANCED,
    /** The enhanced model without its bumps. */
    ENHANCED_PLAIN;

    private static final double ENHANCED_SCALE = 1.31;

    /** Each ear lies opposite a mean direction of greatest ITD (table 2 of the enhanced model). */
    private static final Direction RIGHT_EAR = new Direction(270.9, -5.3);

    private static final Direction LEFT_EAR = new Direction(89, -5.1);

    private record ForHead(ItdFormula formula, HeadSize head) implements ItdModel {
        @Override
        public double seconds(Direction direction) {
            return formula.seconds(head, direction);
        }
    }

    /** Refuses a head that lacks a dimension which the formula needs. */
    public ItdModel of(HeadSize head) {
        seconds(head, Direction.AHEAD);
        return new ForHead(this, head);
    }

    private double seconds(HeadSize head, Direction direction) {
        double lateralSine = direction.vector().y();
        return switch (this) {
            case WOODWORTH, LARCHER -> head.radius() / SOUND_SPEED * (asin(lateralSine) + lateralSine);
            case KUHN -> 3 * head.radius() / SOUND_SPEED * lateralSine;
            case KUHN_OPTIMISED -> 3 * head.optimisedRadius() / SOUND_SPEED * lateralSine;
            case SAVIOJA ->
                WOODWORTH.seconds(head, new Direction(direction.azimuthDeg(), 0))
                        * cos(Math.toRadians(direction.elevationDeg()));
            case ELLIPSOID -> Ellipsoid.seconds(head, direction);
            case ZIEGELWANGER -> offsetEarSphere(head.radius(), direction);
            case ENHANCED_PLAIN ->
                ENHANCED_SCALE * offsetEarSphere(head.half(HeadSize.Dimension.INTERAURAL_DISTANCE), direction);
            case ENHANCED -> ENHANCED_PLAIN.seconds(head, direction) + bump(direction) - bump(direction.mirrored());
        };
    }

    private static double offsetEarSphere(double radius, Direction direction) {
        return radius / SOUND_SPEED * (pathInRadii(direction, RIGHT_EAR) - pathInRadii(direction, LEFT_EAR));
    }

    private static double pathInRadii(Direction source, Direction ear) {
        double angle = Math.toRadians(source.vector().degreesTo(ear.vector()));
        return angle <= Math.PI / 2 ? -cos(angle) : angle - Math.PI / 2;
    }

    /**
     * A Gaussian over azimuth and elevation in degrees, in seconds. The caller's signs enlarge the ITD on both sides.
     */
    private static double bump(Direction direction) {
        double x = direction.azimuthDeg() - 99.3;
        double y = direction.elevationDeg() - 33.6;
        double azimuthVariance = 425.6;
        double elevationVariance = 328.6;
        double covariance = 35.9;
        double determinant = azimuthVariance * elevationVariance - covariance * covariance;
        return 0.16
                / (2 * Math.PI * Math.sqrt(determinant))
                * exp(-(elevationVariance * x * x - 2 * covariance * x * y + azimuthVariance * y * y)
                        / (2 * determinant));
    }
}
