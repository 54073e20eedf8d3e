package org.tragus.protocols.unit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that protocols may use. */
public enum Unit {
    NONE("", Dimension.NUMBER, 1, 1),
    MINUTES("min", Dimension.TIME, 60, 1),
    SECONDS("s", Dimension.TIME, 1, 1),
    MILLISECONDS("ms", Dimension.TIME, 1, 1e3),
    MICROSECONDS("us", Dimension.TIME, 1, 1e6),
    HERTZ("Hz", Dimension.FREQUENCY, 1, 1),
    KILOHERTZ("kHz", Dimension.FREQUENCY, 1e3, 1),
    OCTAVES("oct", Dimension.BANDWIDTH, 1, 1),
    DEGREES("deg", Dimension.ANGLE, 1, 1),
    METRES("m", Dimension.LENGTH, 1, 1),
    CENTIMETRES("cm", Dimension.LENGTH, 1, 100),
    MILLIMETRES("mm", Dimension.LENGTH, 1, 1e3),
    DECIBELS("dB", Dimension.GAIN, 1, 1),
    DBFS("dBFS", Dimension.DIGITAL_LEVEL, 1, 1),
    DB_SPL("dB SPL", Dimension.SOUND_LEVEL, 1, 1);

    private final String symbol;
    private final Dimension dimension;
    // A whole multiplier and divisor convert 300 ms to exactly 0.3 s, which a factor of 0.001 would not.
    private final double multiplier;
    private final double divisor;

    Unit(String symbol, Dimension dimension, double multiplier, double divisor) {
        this.symbol = symbol;
        this.dimension = dimension;
        this.multiplier = multiplier;
        this.divisor = divisor;
    }

    public String symbol() {
        return symbol;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The value in seconds, hertz or metres; the other dimensions have one unit each. */
    double toBase(double value) {
        return value * multiplier / divisor;
    }

    double fromBase(double value) {
        return value * divisor / multiplier;
    }

    /** Lists every way to write the units of a dimension. */
    public static List<String> spellings(Dimension dimension) {
        return Stream.of(values())
                .filter(unit -> unit.dimension == dimension)
                .flatMap(unit -> switch (unit) {
                    case MICROSECONDS -> Stream.of("us", "\u00b5s", "\u03bcs");
                    case DEGREES -> Stream.of("deg", "\u00b0");
                    default -> Stream.of(unit.symbol);
                })
                .toList();
    }

    public static Optional<Unit> of(String text) {
        String wanted = text.replace(" ", "")
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replace("\u00b0", "deg");
        return Stream.of(values())
                .filter(unit -> unit.symbol.replace(" ", "").equalsIgnoreCase(wanted))
                .findFirst();
    }
}
