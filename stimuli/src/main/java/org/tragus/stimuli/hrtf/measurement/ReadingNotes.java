package org.tragus.stimuli.hrtf.measurement;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarOrder;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.Numbers;

/** Collects the warnings and the description's rows while one HRTF is read. */
public final class ReadingNotes {
    /** The rows of the description that list what a selection can choose from. */
    public static final List<String> ALTERNATIVES = List.of("Listener positions", "Emitters", "Distances");

    private static final int MAX_ITEMS_IN_WARNING = 12;

    private final String name;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, String> description = new LinkedHashMap<>();

    private List<Direction> atOtherDistances = List.of();

    public ReadingNotes(String name) {
        this.name = name;
    }

    /** Lists the first few items, and says how many more there are. */
    public static String list(List<?> items) {
        String first =
                items.stream().limit(MAX_ITEMS_IN_WARNING).map(String::valueOf).collect(Collectors.joining("; "));
        return items.size() <= MAX_ITEMS_IN_WARNING
                ? first
                : first + "; and " + (items.size() - MAX_ITEMS_IN_WARNING) + " more";
    }

    public void warn(String template, Object... arguments) {
        warnings.add(name + ": " + Numbers.fill(template, arguments));
    }

    /** Adds a warning that already names its file. */
    public void pass(String warning) {
        warnings.add(warning);
    }

    /** Keeps the directions that were left out for their distance, so that a refusal of one can say so. */
    void atOtherDistances(List<Direction> directions) {
        atOtherDistances = directions;
    }

    /** An empty value adds no row. */
    public void describe(String key, String value) {
        if (!value.isEmpty()) {
            description.put(key, value);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Map<String, String> description() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(description));
    }

    /** Builds the HRTF, and warns if its ITD and ILD contradict each other. */
    public MeasuredHrtf hrtf(List<Direction> directions, List<Hrir> responses) {
        if (EarOrder.cuesDisagree(directions, responses)) {
            warn("its ITD and ILD disagree in sign: the ear that hears a source first hears it more quietly;"
                    + " check the delays, and how the responses were made");
        }
        return new MeasuredHrtf(name, directions, responses, atOtherDistances);
    }
}
