package org.tragus.protocols.unit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** A number with its unit: {@code 300 ms}, {@code 40us}, {@code 1/3 oct}, {@code -30 dBFS}. */
public record Quantity(double value, Unit unit) {
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern SYNTAX =
            Pattern.compile("([+-]?" + NUMBER + ")(?: ?/ ?(" + NUMBER + "))? ?([^\\d.,/+-]*)");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final int MAX_TEXT_LENGTH = 400;

    public static Quantity parse(String text) {
        BadInputException.require(text.length() <= MAX_TEXT_LENGTH, "this is too long to be a number");
        String plain = SPACES.matcher(text)
                .replaceAll(" ")
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip();
        Matcher parts = SYNTAX.matcher(plain);
        if (!parts.matches()) {
            String hint = plain.matches(".*\\d, ?-?\\d.*") ? "; write decimals with a point, and a list as [1, 2]" : "";
            throw new BadInputException("\"" + text + "\" is not a number" + hint);
        }
        double value =
                Double.parseDouble(parts.group(1)) / (parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2)));
        BadInputException.require(Double.isFinite(value), "\"{}\" is not a finite number", text);
        Unit unit = Unit.of(parts.group(3))
                .orElseThrow(() -> new BadInputException(Numbers.fill(
                        "\"{}\" has the unknown unit \"{}\"; the units are {}",
                        text,
                        parts.group(3),
                        Stream.of(Unit.values()).skip(1).map(Unit::symbol).collect(Collectors.joining(", ")))));
        return new Quantity(value, unit);
    }

    /** The value in another unit of the same dimension. Only angles may lack their unit. */
    public double in(Unit other) {
        if (unit == other || (unit == Unit.NONE && other == Unit.DEGREES)) {
            return value;
        }
        BadInputException.require(
                unit.dimension() == other.dimension(),
                "\"{}\" needs {}",
                this,
                other.dimension().need(value));
        return other.fromBase(unit.toBase(value));
    }

    /** Converts as {@link #in} does, but takes a number without a unit to be in that unit already. */
    public double inOrBare(Unit other) {
        return unit == Unit.NONE ? value : in(other);
    }

    /** Text that parses back to exactly this. */
    public String exact() {
        String brief = Numbers.significant(value, 15);
        return ((Double.parseDouble(brief) == value ? brief : Numbers.significant(value, 17)) + " " + unit.symbol())
                .strip();
    }

    @Override
    public String toString() {
        return (Numbers.brief(value) + " " + unit.symbol()).strip();
    }
}
