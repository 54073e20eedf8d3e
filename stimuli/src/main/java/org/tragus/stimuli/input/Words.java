package org.tragus.stimuli.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Converts between enum constants and the words that stand for them in protocols, flags and results. */
public final class Words {
    private Words() {}

    /** The constant's name in lower case, with hyphens. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> all(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Words::of).toList();
    }

    /** The constant that a word stands for, in any letter case. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        int index = all(type).indexOf(word.toLowerCase(Locale.ROOT).replace('_', '-'));
        BadInputException.require(index >= 0, "\"{}\" is not among {}", word, String.join(", ", all(type)));
        return type.getEnumConstants()[index];
    }
}
