package org.tragus.hardware.tracker;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.sin;

import java.util.Optional;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.geometry.Vector3;

/**
 * How the sensor sits on the head. Gravity tells the sensor which way is up, so yaw is right however it sits. Pitch and
 * roll also need to know which way is forward, which a nod shows.
 *
 * @param ahead the sensor's orientation while the head looks straight ahead
 * @param sensorLeft the head's left, in the sensor's own axes
 */
record Mounting(Rotation ahead, Vector3 sensorLeft) {
    private static final Vector3 UP = new Vector3(0, 0, 1);
    private static final double MIN_NOD_DEG = 10;
    /** The x axis counts as upright if its horizontal part is no longer than this. */
    private static final double MIN_HORIZONTAL_PART = 0.3;

    /** Takes the sensor's x axis for forward or, if that stands upright, its y axis for left. */
    static Mounting assumed(Rotation ahead) {
        Vector3 left = UP.cross(ahead.apply(new Vector3(1, 0, 0)));
        return new Mounting(
                ahead, left.length() > MIN_HORIZONTAL_PART ? ahead.inverse().apply(left) : new Vector3(0, 1, 0));
    }

    Mounting centredAt(Rotation orientation) {
        return new Mounting(orientation, sensorLeft);
    }

    /** Learns the mounting from a nod, which is a turn about the head's left. It is empty if there is no clear nod. */
    Optional<Mounting> nodded(Rotation down) {
        Rotation turn = down.times(ahead.inverse());
        Vector3 axis = new Vector3(turn.x(), turn.y(), 0).times(Math.signum(turn.w()));
        boolean clear = axis.length() > sin(Math.toRadians(MIN_NOD_DEG / 2)) && axis.length() > 2 * Math.abs(turn.z());
        return clear ? Optional.of(new Mounting(ahead, ahead.inverse().apply(axis))) : Optional.empty();
    }

    Rotation pose(Rotation orientation) {
        Vector3 left = ahead.apply(sensorLeft);
        Rotation heading = Rotation.about(UP, Math.toDegrees(atan2(-left.x(), left.y())));
        return heading.inverse().times(orientation).times(ahead.inverse()).times(heading);
    }
}
