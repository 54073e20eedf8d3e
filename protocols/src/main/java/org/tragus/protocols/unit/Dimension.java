package org.tragus.protocols.unit;

import org.tragus.stimuli.input.Numbers;

/** The kind of thing that a quantity measures. */
public enum Dimension {
    NUMBER("no unit", ""),
    TIME("a unit of time", "ms"),
    FREQUENCY("a unit of frequency", "Hz"),
    BANDWIDTH("a unit of bandwidth", "oct"),
    ANGLE("a unit of angle", "deg"),
    LENGTH("a unit of length", "cm"),
    GAIN("a unit of level difference", "dB"),
    DIGITAL_LEVEL("a unit of level", "dBFS"),
    SOUND_LEVEL("a unit of sound pressure level", "dB SPL");

    private final String requirement;
    private final String exampleUnit;

    Dimension(String requirement, String exampleUnit) {
        this.requirement = requirement;
        this.exampleUnit = exampleUnit;
    }

    /** Says for an error message which unit a number needs, with that number as the example. */
    public String need(double number) {
        return Numbers.fill("{}, such as \"{}\"", requirement, (Numbers.brief(number) + " " + exampleUnit).strip());
    }
}
