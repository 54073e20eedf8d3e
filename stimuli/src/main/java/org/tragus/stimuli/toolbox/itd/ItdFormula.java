package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static org.tragus.stimuli.hrtf.SphereHrtf.SOUND_SPEED;

import org.tragus.stimuli.geometry.Direction;

/** The published ITD models. Those for the horizontal plane alone are taken at the lateral angle, so Woodworth's equals Larcher's. */
public enum ItdFormula {
    WOODWORTH,
    KUHN,
    KUHN_OPTIMISED,
    LARCHER,
    SAVIOJA,
    ELLIPSOID,
    ZIEGELWANGER,
    ENHANCED,
    ENHANCED_PLAIN;

    private record Applied(ItdFormula formula, HeadSize head) implements ItdModel {
        @Override
        public double seconds(Direction direction) {
            return formula.seconds(head, direction);
        }
    }

    /** Refuses a head that lacks a dimension which the formula needs. */
    public ItdModel of(HeadSize head) {
        seconds(head, Direction.AHEAD);
        return new Applied(this, head);
    }

    private double seconds(HeadSize head, Direction direction) {
        double left = direction.vector().y();
        return switch (this) {
            case WOODWORTH, LARCHER -> head.radius() / SOUND_SPEED * (asin(left) + left);
            case KUHN -> 3 * head.radius() / SOUND_SPEED * left;
            case KUHN_OPTIMISED -> 3 * head.optimisedRadius() / SOUND_SPEED * left;
            case SAVIOJA ->
                WOODWORTH.seconds(head, new Direction(direction.azimuthDeg(), 0))
                        * cos(Math.toRadians(direction.elevationDeg()));
            case ELLIPSOID -> Ellipsoid.seconds(head, direction);
            case ZIEGELWANGER -> offsetEars(head.radius(), direction);
            case ENHANCED_PLAIN -> 1.31 * offsetEars(head.half(HeadSize.Dimension.INTERAURAL_DISTANCE), direction);
            case ENHANCED -> ENHANCED_PLAIN.seconds(head, direction) + bump(direction) - bump(direction.mirrored());
        };
    }

    /** Ziegelwanger and Majdak's sphere, with each ear opposite a mean direction of greatest ITD (the enhanced model's table 2). */
    private static double offsetEars(double radius, Direction direction) {
        return radius
                / SOUND_SPEED
                * (path(direction, new Direction(270.9, -5.3)) - path(direction, new Direction(89, -5.1)));
    }

    private static double path(Direction source, Direction ear) {
        double angle = Math.toRadians(source.vector().degreesTo(ear.vector()));
        return angle <= Math.PI / 2 ? -cos(angle) : angle - Math.PI / 2;
    }

    /** Equations 18 to 24, turned so that the ITD grows on both sides. */
    private static double bump(Direction direction) {
        double x = direction.azimuthDeg() - 99.3;
        double y = direction.elevationDeg() - 33.6;
        double determinant = 425.6 * 328.6 - 35.9 * 35.9;
        return 0.16
                / (2 * Math.PI * Math.sqrt(determinant))
                * exp(-(328.6 * x * x - 2 * 35.9 * x * y + 425.6 * y * y) / (2 * determinant));
    }
}
