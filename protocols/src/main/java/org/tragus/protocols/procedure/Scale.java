package org.tragus.protocols.procedure;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

/** The axis on which a procedure takes even steps and averages. */
public enum Scale {
    LOG,
    LINEAR;

    public double toAxis(double value) {
        return this == LOG ? log10(value) : value;
    }

    public double fromAxis(double position) {
        return this == LOG ? pow(10, position) : position;
    }
}
