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
 * Bomhardt's (2017, 5.1) model: each ear is on a rigid sphere whose radius is the mean of the ellipsoid's along the way
 * from where the sound arrives to that ear.
 */
final class Ellipsoid {
    private static final int STEPS = 32;
    /** This near the axis through the ears, the way round the far side turns toward the shortest one. */
    private static final double BLEND_RADIANS = Math.toRadians(20);

    private Ellipsoid() {}

    static double seconds(HeadSize head, Direction direction) {
        Vector3 source = direction.vector();
        double depth = head.half(HeadSize.Dimension.HEAD_DEPTH);
        double height = head.half(HeadSize.Dimension.HEAD_HEIGHT);
        double sliced = radius(depth, height, atan2(source.z(), source.x()));
        double share = Math.min(1, acos(Math.abs(source.y())) / BLEND_RADIANS);
        double across = share * sliced + (1 - share) * Math.min(depth, height);
        double width = head.half(HeadSize.Dimension.HEAD_WIDTH);
        return delay(width, across, -source.y()) - delay(width, across, source.y());
    }

    private static double delay(double width, double across, double cosineFromEar) {
        double mean = IntStream.range(0, STEPS)
                .mapToDouble(i -> radius(width, across, acos(cosineFromEar) * (i + 0.5) / STEPS))
                .average()
                .orElseThrow();
        return SphereHrtf.phaseDelaySeconds(mean, cosineFromEar);
    }

    private static double radius(double first, double second, double angleFromFirst) {
        return first * second / hypot(second * cos(angleFromFirst), first * sin(angleFromFirst));
    }
}
