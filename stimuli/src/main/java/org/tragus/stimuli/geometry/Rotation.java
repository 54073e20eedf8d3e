package org.tragus.stimuli.geometry;

import static java.lang.StrictMath.acos;
import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

/** A rotation as a unit quaternion, with x ahead, y left and z up. A pose rotates the head's axes into the room's. */
public record Rotation(double w, double x, double y, double z) {
    public static final Rotation NONE = new Rotation(1, 0, 0, 0);

    /** The rotation about an axis, counter-clockwise as seen from the axis's tip. */
    public static Rotation about(Vector3 axis, double degrees) {
        double half = Math.toRadians(degrees) / 2;
        Vector3 part = axis.unit().times(sin(half));
        return new Rotation(cos(half), part.x(), part.y(), part.z());
    }

    /** Turns to the left by the yaw, then lifts the nose by the pitch, then lowers the right ear by the roll. */
    public static Rotation of(double yawDeg, double pitchDeg, double rollDeg) {
        return about(new Vector3(0, 0, 1), yawDeg)
                .times(about(new Vector3(0, -1, 0), pitchDeg))
                .times(about(new Vector3(1, 0, 0), rollDeg));
    }

    /** The quaternion product, which applies the other rotation first and then this one. */
    public Rotation times(Rotation other) {
        return new Rotation(
                w * other.w - x * other.x - y * other.y - z * other.z,
                w * other.x + x * other.w + y * other.z - z * other.y,
                w * other.y - x * other.z + y * other.w + z * other.x,
                w * other.z + x * other.y - y * other.x + z * other.w);
    }

    public Rotation inverse() {
        return new Rotation(w, -x, -y, -z);
    }

    public double norm() {
        return Math.sqrt(w * w + x * x + y * y + z * z);
    }

    public Rotation unit() {
        double norm = norm();
        return new Rotation(w / norm, x / norm, y / norm, z / norm);
    }

    public Vector3 apply(Vector3 vector) {
        Rotation turned =
                times(new Rotation(0, vector.x(), vector.y(), vector.z())).times(inverse());
        return new Vector3(turned.x, turned.y, turned.z);
    }

    /** Converts a vector from room to head coordinates for this pose. It writes into {@code xyz} without allocating. */
    public void toHeadFrame(Vector3 room, double[] xyz) {
        xyz[0] = cosineToFront() * room.x() + 2 * (x * y + w * z) * room.y() + 2 * (x * z - w * y) * room.z();
        xyz[1] = 2 * (x * y - w * z) * room.x() + (1 - 2 * (x * x + z * z)) * room.y() + 2 * (y * z + w * x) * room.z();
        xyz[2] = 2 * (x * z + w * y) * room.x() + 2 * (y * z - w * x) * room.y() + (1 - 2 * (x * x + y * y)) * room.z();
    }

    /** The cosine of the angle between the nose and straight ahead. */
    public double cosineToFront() {
        return 1 - 2 * (y * y + z * z);
    }

    /** The direction in which the nose points. */
    public Direction facing() {
        return Direction.of(apply(new Vector3(1, 0, 0)));
    }

    public double yawDeg() {
        return Math.toDegrees(atan2(2 * (w * z + x * y), cosineToFront()));
    }

    public double pitchDeg() {
        return Math.toDegrees(asin(Math.max(-1, Math.min(1, 2 * (z * x - w * y)))));
    }

    public double rollDeg() {
        return Math.toDegrees(atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)));
    }

    /** The angle of the shortest turn from this pose to another. */
    public double degreesTo(Rotation other) {
        return 2 * Math.toDegrees(acos(Math.min(1, Math.abs(w * other.w + x * other.x + y * other.y + z * other.z))));
    }
}
