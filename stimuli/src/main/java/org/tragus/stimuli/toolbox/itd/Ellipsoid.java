package org.tragus.stimuli.toolbox.itd;

import static java.lang.StrictMath.acos;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.SphereHrtf;

/**
 * The ellipsoid ITD model (Bomhardt 2017, eq. 5.1 to 5.3). Each ear lies on a rigid sphere whose radius is the
 * ellipsoid's mean radius along the path from the point of incidence to that ear.
 */
final class Ellipsoid {
    private static final int INTEGRATION_STEPS = 32;
    /** Within this angle of the interaural axis, the path to the far ear is blended into the shortest one. */
    private static final double BLEND_RADIANS = Math.toRadians(20);

    private Ellipsoid() {}

    static double seconds(HeadSize head, Direction direction) {
        Vector3 source = direction.vector();
        double depth = head.half(HeadSize.Dimension.HEAD_DEPTH);
        double height = head.half(HeadSize.Dimension.HEAD_HEIGHT);
        double sliceRadius = radius(depth, height, atan2(source.z(), source.x()));
        double share = Math.min(1, acos(Math.abs(source.y())) / BLEND_RADIANS);
        double crossRadius = share * sliceRadius + (1 - share) * Math.min(depth, height);
        double width = head.half(HeadSize.Dimension.HEAD_WIDTH);
        return delay(width, crossRadius, -source.y()) - delay(width, crossRadius, source.y());
    }

    private static double delay(double width, double crossRadius, double cosineFromEar) {
        double mean = IntStream.range(0, INTEGRATION_STEPS)
                .mapToDouble(i -> radius(width, crossRadius, acos(cosineFromEar) * (i + 0.5) / INTEGRATION_STEPS))
                .average()
                .orElseThrow();
        return SphereHrtf.phaseDelaySeconds(mean, cosineFromEar);
    }

    /** The polar radius of an ellipse with these two semi-axes. */
    private static double radius(double first, double second, double angleFromFirst) {
        return first * second / hypot(second * cos(angleFromFirst), first * sin(angleFromFirst));
    }
}
