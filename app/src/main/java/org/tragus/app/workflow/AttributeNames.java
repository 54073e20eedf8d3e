package org.tragus.app.workflow;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.key.Spelling;

/** Tells whether a column of the subjects table was probably meant for a parameter whose name it does not have. */
final class AttributeNames {
    /** Words that a heading adds without changing what it means, as in "Path of own HRTF file". */
    private static final Pattern FILLER_WORD = Pattern.compile(
            "(file(name)?|path|folder|dir(ectory)?|name|set|own|individual|measured|measurements?|response|data|sofa|wav|eq|filter|of|to|the)s?");

    /** Other words for a parameter that many studies have. */
    private static final Map<String, Set<String>> SYNONYMS = Map.of(
            "hrtf", Set.of("hrir", "brir", "sofa"),
            "headphones", Set.of("hptf", "hpir", "hpcf", "hp", "phones", "earphones"));

    private AttributeNames() {}

    /** Both names are in lower case, with hyphens between their words. */
    static boolean isMeantFor(String attribute, String value, String parameter) {
        String core = Stream.of(attribute.split("-", -1))
                .filter(word -> !FILLER_WORD.matcher(word).matches())
                .collect(Collectors.joining());
        String wanted = parameter.replace("-", "");
        String joined = attribute.replace("-", "");
        Set<String> synonyms = SYNONYMS.getOrDefault(parameter, Set.of());
        boolean isSofaFile = value.toLowerCase(Locale.ROOT).endsWith(".sofa");
        return isNear(core, wanted)
                || isNear(joined, wanted)
                || (joined.startsWith(wanted)
                        && FILLER_WORD
                                .matcher(joined.substring(wanted.length()))
                                .matches())
                || synonyms.contains(core)
                || synonyms.contains(joined)
                || (isSofaFile && (joined.contains(wanted) || (core.isEmpty() && parameter.equals("hrtf"))));
    }

    /**
     * Whether the words are equal or one typing error apart. Short names must be equal, since many of them differ by
     * one letter.
     */
    private static boolean isNear(String word, String wanted) {
        return word.equals(wanted) || (wanted.length() >= 4 && Spelling.distance(word, wanted) == 1);
    }
}
