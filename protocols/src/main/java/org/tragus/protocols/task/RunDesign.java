package org.tragus.protocols.task;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which of a block's conditions meet in one run, and what the run finds without a procedure.
 *
 * @param comparedFactor the factor whose levels all meet in one run
 * @param findsWinner whether one of those levels wins, after a number of trials that is not known beforehand
 * @param selectedLevels present if all conditions meet in one run, in which the subject selects this many
 * @param adjusted present if the subject sets a variable; the trial then has a clip for each of its steps
 */
public record RunDesign(
        Optional<String> comparedFactor,
        boolean findsWinner,
        OptionalInt selectedLevels,
        Optional<AdjustedVariable> adjusted) {
    /** Each condition has a run of its own. */
    public static final RunDesign ONE_CONDITION =
            new RunDesign(Optional.empty(), false, OptionalInt.empty(), Optional.empty());

    public static RunDesign comparing(String factor, boolean findsWinner) {
        return new RunDesign(Optional.of(factor), findsWinner, OptionalInt.empty(), Optional.empty());
    }

    public boolean selects() {
        return selectedLevels.isPresent();
    }

    /** Those of a condition's levels that it shares with the other conditions of its run. */
    public Map<String, String> sharedLevels(Map<String, String> levels) {
        Map<String, String> shared = new LinkedHashMap<>(selects() ? Map.of() : levels);
        comparedFactor.ifPresent(shared::remove);
        return Collections.unmodifiableMap(shared);
    }
}
