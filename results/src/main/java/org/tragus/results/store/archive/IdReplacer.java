package org.tragus.results.store.archive;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tragus.results.store.input.StoredPath;

/**
 * Replaces subjects' IDs in text by their codes, and takes this machine's folders out of it.
 *
 * <p>An ID such as 7, A or a word of the protocol is ambiguous: it cannot be told from an azimuth or an answer. It is
 * therefore replaced only in the names of files, and in typed text if it has three characters or more.
 */
final class IdReplacer {
    /** A user's home folder on Linux, macOS or Windows. */
    static final Pattern HOME = Pattern.compile(
            "(?i)(?:[a-z]:[/\\\\]+Users|(?<![\\w.])/home|(?<![\\w.])/Users)[/\\\\]+(?:[^/\\\\\\n,;:\"']+(?=[/\\\\])|[^/\\\\\\s,;:\"']+)");

    private static final int MIN_TYPED_LENGTH = 3;
    private static final Pattern FILE_NAME = Pattern.compile("(?<![^\\s,;=\\[{])[^\\s,;=\\[{]+(?=\\.[A-Za-z]{3,4}\\b)");
    private static final Pattern BUILT_IN = Pattern.compile("builtin:\\w+|^(?:none|human)$");
    private static final String NEVER = "(?!)";

    private final Map<String, String> codes;
    private final Map<String, String> codesInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<String> ambiguous;
    private final Pattern everyId;
    private final Pattern typedId;
    private final Pattern clearId;
    private final Map<String, String> labels = new HashMap<>();
    private Pattern label = Pattern.compile(NEVER);
    private Pattern folder = Pattern.compile(NEVER);

    /** {@code vocabulary} is the text of the protocols and of their answers. */
    IdReplacer(Map<String, String> codes, String vocabulary) {
        this.codes = codes;
        codesInAnyCase.putAll(codes);
        ambiguous = codes.keySet().stream()
                .filter(id -> id.length() < 2
                        || id.chars().noneMatch(Character::isLetter)
                        || (id.chars().noneMatch(Character::isDigit)
                                && Pattern.compile(bounded(id))
                                        .matcher(vocabulary)
                                        .find()))
                .toList();
        everyId = ids(id -> true);
        typedId = ids(id -> !ambiguous.contains(id) || id.length() >= MIN_TYPED_LENGTH);
        clearId = ids(id -> !ambiguous.contains(id));
    }

    List<String> ambiguous() {
        return ambiguous;
    }

    /** Registers these folders and their ancestors as local ones, which are removed from text. */
    void hideFolders(Collection<StoredPath> folders) {
        folder = anyOf(
                folders.stream()
                        .filter(StoredPath::isAbsolute)
                        .<StoredPath>mapMulti((path, each) -> {
                            for (int count = 1; count <= path.names().size(); count++) {
                                each.accept(path.first(count));
                            }
                        })
                        .map(StoredPath::toString)
                        .toList(),
                name -> "(?<![\\w./\\\\])" + Pattern.quote(name).replace("/", "\\E[/\\\\]\\Q") + "(?![\\w.-])");
    }

    /** A level may be labelled by a file's name without its ending, so such labels follow the renamed files. */
    void followFileNames(Collection<String> names) {
        for (String name : names) {
            String stem = name.replaceFirst("\\.[A-Za-z]{3,4}$", "");
            if (stem.length() >= MIN_TYPED_LENGTH && !replace(everyId, stem).equals(replace(clearId, stem))) {
                labels.put(stem, replace(everyId, stem));
            }
        }
        label = anyOf(labels.keySet(), stem -> "(?<![\\w.-])" + Pattern.quote(stem) + "(?![\\w.-])");
    }

    String id(String id) {
        return requireNonNull(codes.get(id));
    }

    String fileName(String name) {
        int dot = name.matches("(?s).+\\.[A-Za-z]{3,4}") ? name.lastIndexOf('.') : name.length();
        return replace(everyId, name.substring(0, dot)) + name.substring(dot);
    }

    /** Cleans the name of a file in a folder of impulse responses, where a short ID could be taken for an angle. */
    String responseName(String name) {
        return replace(typedId, name);
    }

    /**
     * Cleans text that the program wrote. {@code folders} gives folders their new names, and any other becomes a dot.
     */
    String text(String text, Map<StoredPath, StoredPath> folders) {
        return clean(text, folders, clearId);
    }

    /** Cleans text that a person typed. */
    String typed(String text, Map<StoredPath, StoredPath> folders) {
        return clean(text, folders, typedId);
    }

    private String clean(String text, Map<StoredPath, StoredPath> folders, Pattern ids) {
        UnaryOperator<String> words = part -> {
            String homeless = HOME.matcher(part).replaceAll("~");
            String named = FILE_NAME
                    .matcher(homeless)
                    .replaceAll(name -> Matcher.quoteReplacement(replace(everyId, name.group())));
            return replace(
                    ids,
                    label.matcher(named)
                            .replaceAll(stem -> Matcher.quoteReplacement(requireNonNull(labels.get(stem.group())))));
        };
        return split(
                text,
                folder,
                name -> folders.getOrDefault(StoredPath.of(name), StoredPath.HERE)
                        .toString(),
                rest -> split(rest, BUILT_IN, UnaryOperator.identity(), words));
    }

    /** Changes the pattern's matches in one way, and the text between them in another. */
    private static String split(String text, Pattern pattern, UnaryOperator<String> match, UnaryOperator<String> rest) {
        StringBuilder result = new StringBuilder();
        int end = 0;
        for (MatchResult found : pattern.matcher(text).results().toList()) {
            result.append(rest.apply(text.substring(end, found.start()))).append(match.apply(found.group()));
            end = found.end();
        }
        return result.append(rest.apply(text.substring(end))).toString();
    }

    private String replace(Pattern ids, String text) {
        return ids.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        codes.getOrDefault(found.group(), requireNonNull(codesInAnyCase.get(found.group())))));
    }

    private Pattern ids(Predicate<String> wanted) {
        return anyOf(codes.keySet().stream().filter(wanted).toList(), IdReplacer::bounded);
    }

    /** The longest is tried first, so that S1 does not take the start of S1b. */
    private static Pattern anyOf(Collection<String> texts, UnaryOperator<String> pattern) {
        return Pattern.compile(
                texts.isEmpty()
                        ? NEVER
                        : texts.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(String::length).reversed())
                                .map(pattern)
                                .collect(Collectors.joining("|")));
    }

    /**
     * Matches an ID in any letter case, but not within a longer number or word. An ID of both letters and digits is
     * unmistakable as it is written, so it also matches in hrtfS01left.
     */
    private static String bounded(String id) {
        boolean digitFirst = Character.isDigit(id.charAt(0));
        boolean digitLast = Character.isDigit(id.charAt(id.length() - 1));
        boolean mixed = id.chars().anyMatch(Character::isDigit) && id.chars().anyMatch(Character::isLetter);
        String quoted = Pattern.quote(id);
        String anyCase = (digitFirst ? "(?<!\\d)" : "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))") + "(?iu:" + quoted + ")"
                + (digitLast ? "(?!\\d)" : "(?:(?!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))");
        return mixed && id.length() >= MIN_TYPED_LENGTH ? anyCase + "|" + quoted : anyCase;
    }
}
