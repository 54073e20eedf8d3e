package org.tragus.stimuli.hrtf;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.BadInputException;

/**
 * The part of a file that is wanted, as written after the # in {@code room.sofa#emitter=2,distance=1.5m}.
 *
 * @param emitter counted from 1
 * @param listener one of the listener's positions, counted from 1 in the order of the file
 */
public record Selection(OptionalInt emitter, OptionalInt listener, OptionalDouble distanceMetres) {
    public static final Selection NONE =
            new Selection(OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty());

    private static final Pattern DISTANCE = Pattern.compile("(\\d{1,6}(?:\\.\\d*)?|\\.\\d+) *(m|cm|mm)");

    public static Selection parse(String text) {
        Map<String, String> settings = new HashMap<>();
        for (String setting : text.toLowerCase(Locale.ROOT).split("[,#]", -1)) {
            String[] parts = setting.split("=", 2);
            String key = parts[0].strip();
            BadInputException.require(
                    parts.length == 2 && key.matches("emitter|listener|distance"),
                    "\"{}\" is not a choice; write emitter=2, listener=1 or distance=0.5m, with commas between them",
                    setting);
            BadInputException.require(settings.put(key, parts[1].strip()) == null, "{} is chosen twice", key);
        }
        return new Selection(
                number(settings, "emitter"),
                number(settings, "listener"),
                Optional.ofNullable(settings.get("distance")).stream()
                        .mapToDouble(Selection::metres)
                        .findFirst());
    }

    private static OptionalInt number(Map<String, String> settings, String key) {
        String text = settings.get(key);
        if (text == null) {
            return OptionalInt.empty();
        }
        BadInputException.require(
                text.matches("0*[1-9]\\d{0,8}"), "{} is a whole number counted from 1, and \"{}\" is not", key, text);
        return OptionalInt.of(Integer.parseInt(text));
    }

    private static double metres(String text) {
        Matcher distance = DISTANCE.matcher(text);
        BadInputException.require(
                distance.matches(), "the distance \"{}\" needs a number and m, cm or mm, as in 0.5m", text);
        return Double.parseDouble(distance.group(1))
                / switch (distance.group(2)) {
                    case "cm" -> 100;
                    case "mm" -> 1000;
                    default -> 1;
                };
    }
}
