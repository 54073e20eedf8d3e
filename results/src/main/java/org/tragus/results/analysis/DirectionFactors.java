package org.tragus.results.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.geometry.Direction;

/**
 * The factors of a block that only say where the target was. Measures of localization are taken over directions, so they
 * run over these factors and keep every other one apart.
 */
public record DirectionFactors(Set<String> names) {
    /** A trial's levels, and its target before any mirroring. */
    public record Presented(Map<String, String> levels, Direction target) {}

    public static DirectionFactors ofBlock(List<TrialRecord> trials) {
        return of(trials.stream()
                .map(trial -> {
                    Direction target = trial.target().orElseThrow();
                    return new Presented(trial.run().allLevels(), trial.mirrored() ? target.mirrored() : target);
                })
                .toList());
    }

    /**
     * A factor qualifies if the target's direction determines its level. Together such factors must also determine the
     * direction and be fully crossed, or else a few trials could make any factor look like one.
     */
    public static DirectionFactors of(List<Presented> trials) {
        List<List<Presented>> byTarget = Groups.by(
                trials,
                trial -> List.of(
                        Math.floorMod(Math.round(1000 * trial.target().azimuthDeg()), 360_000),
                        Math.round(1000 * trial.target().elevationDeg())));
        List<String> names = new ArrayList<>();
        long combinations = 1;
        for (String factor : trials.stream()
                .flatMap(trial -> trial.levels().keySet().stream())
                .distinct()
                .toList()) {
            Function<Presented, String> level = trial -> trial.levels().getOrDefault(factor, "");
            int levels = Groups.by(trials, level).size();
            if (levels > 1
                    && byTarget.stream().allMatch(same -> Groups.by(same, level).size() == 1)) {
                names.add(factor);
                combinations *= levels;
            }
        }
        int seen = Groups.by(
                        trials,
                        trial -> names.stream()
                                .map(name -> trial.levels().getOrDefault(name, ""))
                                .toList())
                .size();
        // A few cells of the cross may be missing, as in an unfinished session.
        return new DirectionFactors(seen == byTarget.size() && 2L * seen > combinations ? Set.copyOf(names) : Set.of());
    }

    /** The levels of the other factors. */
    public Map<String, String> otherLevels(TrialRecord trial) {
        Map<String, String> levels = new LinkedHashMap<>(trial.run().levels());
        levels.keySet().removeAll(names);
        return levels;
    }

    /** The trials of each combination of the other factors, in the order of their levels. */
    public List<List<TrialRecord>> conditions(List<TrialRecord> trials) {
        return Groups.by(
                        trials,
                        trial ->
                                List.of(otherLevels(trial), trial.run().design().answers()))
                .stream()
                .sorted((one, other) -> Groups.compareLevels(otherLevels(one.get(0)), otherLevels(other.get(0))))
                .toList();
    }
}
