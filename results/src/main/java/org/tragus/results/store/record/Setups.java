package org.tragus.results.store.record;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.tragus.stimuli.input.Numbers;

/**
 * Labels trials by the settings that must keep them apart, such as "level=65 dB SPL". The label is empty where all
 * sessions of a protocol agree. Subjects who each have one HRTF or calibration of their own share a label.
 */
public final class Setups {
    private static final int MAX_LISTED = 6;

    /**
     * A setting that is not the same in all sessions of a protocol.
     *
     * @param keptApart false if it only differs between subjects, who stay one group
     * @param values in words, each with its subjects
     */
    public record Difference(String protocol, String listenerKind, String setting, boolean keptApart, String values) {
        public boolean isOfCalibration() {
            return setting.equals(SittingSettings.CALIBRATION);
        }

        public String inWords() {
            return keptApart
                    ? Numbers.fill(
                            "Results of {} are kept apart by {}: {}. To pool them, add --pool {}.",
                            protocol,
                            setting,
                            values,
                            setting)
                    : Numbers.fill(
                            "The subjects of {} count as one group, but differ in {}: {}.", protocol, setting, values);
        }
    }

    private final Map<Integer, NavigableMap<Integer, String>> labels = new HashMap<>();
    private final List<Difference> differences = new ArrayList<>();
    private final Set<String> settings = new LinkedHashSet<>(
            List.of(SittingSettings.LEVEL, SittingSettings.CALIBRATION, SittingSettings.TEXT, SittingSettings.INPUTS));

    public Setups(List<SittingSettings> sittings, Set<String> pooled) {
        sittings.forEach(sitting -> settings.addAll(sitting.values().keySet()));
        for (List<SittingSettings> study :
                groupBy(sittings, sitting -> List.of(sitting.protocol(), listenerKind(sitting.listener())))) {
            List<Function<SittingSettings, String>> parts = new ArrayList<>();
            for (String setting : settings) {
                if (!pooled.contains(setting)) {
                    compare(study, setting, parts);
                }
            }
            study.forEach(sitting -> labels.computeIfAbsent(sitting.session(), session -> new TreeMap<>())
                    .put(
                            sitting.firstTrial(),
                            parts.stream().map(part -> part.apply(sitting)).collect(joining("; "))));
        }
    }

    /** "human", or a simulated listener's name without its settings. */
    public static String listenerKind(String listener) {
        int colon = listener.indexOf(':');
        return colon < 0 ? listener : listener.substring(0, colon);
    }

    public List<Difference> differences() {
        return List.copyOf(differences);
    }

    /** Whether any trial has a label. */
    public boolean differ() {
        return differences.stream().anyMatch(Difference::keptApart);
    }

    /** The label of one trial. */
    public String of(int session, int trial) {
        NavigableMap<Integer, String> own = labels.get(session);
        return own == null
                ? ""
                : requireNonNull(own.floorEntry(Math.max(trial, own.firstKey())))
                        .getValue();
    }

    public boolean changesWithin(int session) {
        NavigableMap<Integer, String> own = labels.get(session);
        return own != null && new HashSet<>(own.values()).size() > 1;
    }

    public Set<String> settings() {
        return Collections.unmodifiableSet(settings);
    }

    /** Notes how one setting differs, and adds its part of the label if it keeps results apart. */
    private void compare(List<SittingSettings> study, String setting, List<Function<SittingSettings, String>> parts) {
        Function<SittingSettings, String> identity =
                sitting -> sitting.value(setting).identity();
        Collection<List<SittingSettings>> byValue = groupBy(study, identity);
        if (byValue.size() < 2) {
            return;
        }
        Set<String> apart = valuesKeptApart(study, setting);
        Map<String, String> shown = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        List<String> listed = new ArrayList<>();
        for (List<SittingSettings> same : byValue) {
            String name = same.get(0).value(setting).shown();
            int use = uses.merge(name, 1, Integer::sum);
            String unique = use == 1 ? name : name + " #" + use;
            shown.put(identity.apply(same.get(0)), unique);
            listed.add(unique + " for "
                    + abbreviatedList(
                            same.stream()
                                    .map(SittingSettings::subject)
                                    .distinct()
                                    .toList(),
                            ", "));
        }
        differences.add(new Difference(
                study.get(0).protocol(),
                listenerKind(study.get(0).listener()),
                setting,
                !apart.isEmpty(),
                abbreviatedList(listed, "; ")));
        if (!apart.isEmpty()) {
            boolean severalOwn = byValue.size() - apart.size() > 1;
            parts.add(sitting -> setting + "="
                    + (severalOwn && !apart.contains(identity.apply(sitting))
                            ? "each subject's own"
                            : shown.get(identity.apply(sitting))));
        }
    }

    /**
     * A value forms its own group if it was chosen as a condition, or if one subject had both it and another value. The
     * exception is a subject's only value that nobody else had, which is taken as that subject's personal setting.
     */
    private static Set<String> valuesKeptApart(List<SittingSettings> study, String setting) {
        Set<String> apart = new HashSet<>();
        Map<String, Set<String>> subjects = new HashMap<>();
        for (SittingSettings sitting : study) {
            SittingSettings.Value value = sitting.value(setting);
            subjects.computeIfAbsent(value.identity(), identity -> new HashSet<>())
                    .add(sitting.subject());
            if (value.chosen()) {
                apart.add(value.identity());
            }
        }
        List<SittingSettings.Value> defaults = study.stream()
                .map(sitting -> sitting.value(setting))
                .filter(SittingSettings.Value::isDefault)
                .toList();
        if (defaults.stream()
                        .map(value -> value.shown().replace(" ", ""))
                        .distinct()
                        .count()
                > 1) {
            defaults.forEach(value -> apart.add(value.identity()));
        }
        for (List<SittingSettings> own : groupBy(study, SittingSettings::subject)) {
            List<String> had = own.stream()
                    .map(sitting -> sitting.value(setting).identity())
                    .distinct()
                    .toList();
            List<String> unshared = had.stream()
                    .filter(value -> requireNonNull(subjects.get(value)).size() == 1)
                    .toList();
            if (had.size() > 1) {
                had.stream().filter(value -> !unshared.equals(List.of(value))).forEach(apart::add);
            }
        }
        return apart;
    }

    private static String abbreviatedList(List<String> items, String separator) {
        return items.stream().limit(MAX_LISTED).collect(joining(separator))
                + (items.size() > MAX_LISTED ? " and " + (items.size() - MAX_LISTED) + " more" : "");
    }

    private static Collection<List<SittingSettings>> groupBy(
            List<SittingSettings> sittings, Function<SittingSettings, ?> key) {
        return sittings.stream()
                .collect(groupingBy(key, LinkedHashMap::new, toList()))
                .values();
    }
}
