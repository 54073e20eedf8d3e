package org.tragus.results.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tragus.protocols.format.ProtocolDesign;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.record.Setups;
import org.tragus.stimuli.input.Numbers;

/** Groups and sorts runs, trials and sessions. */
public final class Groups {
    /** Sorts levels that begin with a number by its value, and puts them before the other levels. */
    public static final Comparator<String> LEVEL_ORDER =
            Comparator.comparingDouble(Groups::leadingNumber).thenComparing(Comparator.naturalOrder());

    private static final Pattern LEADING_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Groups() {}

    /** Groups the items by a key, in the order in which the keys first appear. */
    public static <T> List<List<T>> by(List<T> items, Function<T, ?> key) {
        return List.copyOf(items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Groups only the items that are wanted. */
    public static <T> List<List<T>> by(List<T> items, Predicate<T> wanted, Function<T, ?> key) {
        return by(items.stream().filter(wanted).toList(), key);
    }

    /** Groups by subject, setup and condition. The groups are sorted, since the order of presentation differs between
     * subjects.
     */
    public static <T> List<List<T>> byCondition(List<T> items, Function<T, RunRecord> run, Function<T, String> setup) {
        Function<T, List<Object>> key = item -> {
            RunRecord own = run.apply(item);
            return List.of(own.protocol(), own.participant(), setup.apply(item), own.conditionKey());
        };
        Comparator<RunRecord> order = Comparator.comparing(RunRecord::protocol)
                .thenComparing(RunRecord::subject)
                .thenComparing(Groups::compareConditions);
        return by(items, key).stream()
                .sorted(Comparator.comparing(group -> run.apply(group.get(0)), order))
                .toList();
    }

    public static int compareConditions(RunRecord one, RunRecord other) {
        int blocks = one.block().compareTo(other.block());
        return blocks != 0 ? blocks : compareLevels(one.levels(), other.levels());
    }

    static int compareLevels(Map<String, String> one, Map<String, String> other) {
        return Arrays.compare(
                one.values().toArray(String[]::new), other.values().toArray(String[]::new), LEVEL_ORDER);
    }

    /** Warnings for sessions of one protocol and listener that were not run from the same text. */
    public static List<String> poolingWarnings(List<SessionRecord> sessions) {
        List<String> warnings = new ArrayList<>();
        for (List<SessionRecord> pool : pools(sessions)) {
            List<List<SessionRecord>> texts =
                    by(pool, session -> session.provenance().source().text());
            if (texts.size() > 1) {
                int designs = by(
                                texts,
                                same -> ProtocolDesign.of(
                                        same.get(0).provenance().source().text()))
                        .size();
                warnings.add(Numbers.fill(
                        "{} was run from {} different protocol texts: sessions {}{}",
                        pool.get(0).protocol(),
                        texts.size(),
                        texts.stream()
                                .map(same -> same.stream()
                                        .map(SessionRecord::number)
                                        .toList()
                                        .toString())
                                .collect(Collectors.joining(" against ")),
                        designs == 1 ? "; they differ only in wording, layout, breaks or defaults" : ""));
            }
        }
        return warnings;
    }

    private static double leadingNumber(String level) {
        Matcher number = LEADING_NUMBER.matcher(level);
        return number.lookingAt() ? Double.parseDouble(number.group()) : Double.POSITIVE_INFINITY;
    }

    /**
     * Groups the sessions that may be pooled: those of one protocol, and of people or one kind of simulated listener.
     */
    public static List<List<SessionRecord>> pools(List<SessionRecord> sessions) {
        return by(sessions, session -> List.of(session.protocol(), Setups.listenerKind(session.listener())));
    }
}
