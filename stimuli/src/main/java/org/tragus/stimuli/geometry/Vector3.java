package org.tragus.stimuli.geometry;

import static java.lang.StrictMath.atan2;

/** A point or direction with x ahead, y to the left and z up. */
public record Vector3(double x, double y, double z) {
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }

    public double degreesTo(Vector3 other) {
        return Math.toDegrees(atan2(cross(other).length(), dot(other)));
    }
}
