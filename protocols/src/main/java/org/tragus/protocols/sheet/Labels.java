package org.tragus.protocols.sheet;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.Numbers;

/** Finds labels that count as different, though they were probably meant to be the same. */
public final class Labels {
    private static final int MAX_WARNINGS = 10;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private Labels() {}

    /** Warns at the first item of each label that differs from an earlier one only in case, spacing or Unicode form. */
    public static <T> void warnOfLookalikes(List<T> items, Function<T, String> label, BiConsumer<T, String> warnings) {
        Set<String> seen = new HashSet<>();
        Map<String, String> firstByFolded = new HashMap<>();
        int count = 0;
        for (T item : items) {
            String text = label.apply(item);
            String first = seen.add(text) ? firstByFolded.putIfAbsent(folded(text), text) : null;
            if (first != null && count++ < MAX_WARNINGS) {
                warnings.accept(
                        item,
                        Numbers.fill(
                                "\"{}\" and \"{}\" differ only in {}, and are kept apart; spell them alike if they mean the same",
                                first,
                                text,
                                difference(first, text)));
            }
        }
    }

    /** The label without its letter case, spacing and Unicode form. */
    public static String folded(String label) {
        return SPACES.matcher(normalized(label).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT))
                .replaceAll(" ");
    }

    private static String difference(String one, String other) {
        if (normalized(one).equals(normalized(other))) {
            return "their Unicode form";
        }
        return one.equalsIgnoreCase(other) ? "letter case" : "letter case, spacing or Unicode form";
    }

    private static String normalized(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFKC);
    }
}
