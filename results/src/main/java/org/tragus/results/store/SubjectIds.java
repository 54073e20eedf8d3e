package org.tragus.results.store;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds the ID that was probably meant when one was mistyped. */
public final class SubjectIds {
    private SubjectIds() {}

    /**
     * The known IDs that differ from this one only in letter case, punctuation, leading zeros, an O for a zero or an l
     * for a one, or by the letters in front of the number being left out. S1 is near S01, and S02 is not.
     */
    public static List<String> near(String id, Collection<String> known) {
        String wanted = simplified(id);
        return known.stream()
                .filter(other -> !other.equals(id))
                .filter(other -> simplified(other).equals(wanted)
                        || isNumberOf(wanted, simplified(other))
                        || isNumberOf(simplified(other), wanted))
                .toList();
    }

    private static boolean isNumberOf(String number, String id) {
        return !number.isEmpty() && id.replaceFirst("^\\p{L}+", "").equals(number);
    }

    private static String simplified(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=.)o(?=o*\\d)|(?<=\\d)o$", "0")
                .replaceAll("(?<=\\d)[li]$", "1")
                .replaceAll("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)", "-")
                .replaceAll("(?<!\\d)[^\\p{L}\\p{N}]+|[^\\p{L}\\p{N}]+(?!\\d)", "")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
