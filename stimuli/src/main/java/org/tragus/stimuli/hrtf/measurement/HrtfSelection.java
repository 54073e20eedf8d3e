package org.tragus.stimuli.hrtf.measurement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.BadInputException;

/** The part of a file that is wanted, as written after the # in {@code room.sofa#emitter=2,distance=1.5m}. */
public final class HrtfSelection {
    public static final HrtfSelection NONE = new HrtfSelection(Map.of());

    private static final String ALL = "all";
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?i)distance *= *(\\d+),(\\d+ *[cm]{0,2})");
    private static final Pattern DISTANCE = Pattern.compile("(\\d{1,6}(?:\\.\\d*)?|\\.\\d+) *(m|cm|mm)");

    private final Map<String, String> settings;

    private HrtfSelection(Map<String, String> settings) {
        this.settings = settings;
    }

    /** Parses the settings. A further # may replace a comma, for contexts in which commas separate other things. */
    public static HrtfSelection parse(String text) {
        Matcher comma = DECIMAL_COMMA.matcher(text);
        if (comma.find()) {
            throw new BadInputException(
                    "a comma is not a decimal point here, since it separates choices; write distance=" + comma.group(1)
                            + "." + comma.group(2));
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (String setting : text.toLowerCase(Locale.ROOT).split("[,#]", -1)) {
            String[] parts = setting.split("=", 2);
            BadInputException.require(
                    parts.length == 2,
                    "\"{}\" is not a choice; write them as in emitter=2,listener=1,distance=0.5m",
                    setting);
            String key = parts[0].strip();
            String value = parts[1].strip();
            switch (key) {
                case "emitter", "listener" ->
                    BadInputException.require(
                            value.matches("[1-9]\\d{0,8}"),
                            "{} is a whole number counted from 1, and \"{}\" is not",
                            key,
                            value);
                case "distance" -> {
                    if (!value.equals(ALL)) {
                        metres(value);
                    }
                }
                case "azimuths" ->
                    BadInputException.require(
                            value.matches("(counter-)?clockwise"),
                            "azimuths are clockwise or counter-clockwise, and not \"{}\"",
                            value);
                default ->
                    throw new BadInputException(
                            "\"" + key + "\" cannot be chosen; there are emitter, listener, distance and azimuths");
            }
            BadInputException.require(settings.put(key, value) == null, "{} is chosen twice", key);
        }
        return new HrtfSelection(settings);
    }

    /** Throws for a setting that this kind of file does not offer, so that it is not silently ignored. */
    public void requireOnly(String fileType, String... offered) {
        settings.keySet()
                .forEach(key -> BadInputException.require(
                        List.of(offered).contains(key), "{} cannot be chosen in {}", key, fileType));
    }

    /** The emitter's number, counted from 1. */
    public OptionalInt emitter() {
        return number("emitter");
    }

    /** One of the listener's positions, counted from 1 in the order of the file. */
    public OptionalInt listener() {
        return number("listener");
    }

    public OptionalDouble distanceMetres() {
        String text = settings.get("distance");
        return text == null || allDistances() ? OptionalDouble.empty() : OptionalDouble.of(metres(text));
    }

    public boolean allDistances() {
        return ALL.equals(settings.get("distance"));
    }

    /** Whether the order of a WAV file's channel pairs is stated. */
    public boolean statesAzimuths() {
        return settings.containsKey("azimuths");
    }

    public boolean clockwise() {
        return "clockwise".equals(settings.get("azimuths"));
    }

    private OptionalInt number(String key) {
        String text = settings.get(key);
        return text == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }

    private static double metres(String text) {
        Matcher distance = DISTANCE.matcher(text);
        BadInputException.require(
                distance.matches(),
                "the distance \"{}\" needs a number and m, cm or mm, as in 0.5m, or the word all",
                text);
        double unitsPerMetre = switch (distance.group(2)) {
            case "cm" -> 100;
            case "mm" -> 1000;
            default -> 1;
        };
        return Double.parseDouble(distance.group(1)) / unitsPerMetre;
    }
}
