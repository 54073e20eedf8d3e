package org.tragus.results.store.record;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tragus.protocols.task.ResponseItem;

/** One stored item of a trial's response: a rating, a side of a pair, or the answer to a form's field. */
public record ResponseItemRecord(TrialRecord trial, ResponseItem item) {
    /** The level that was judged, or the name of the form's field. */
    public String label() {
        return item.item();
    }

    public RunRecord run() {
        return trial.run();
    }

    public boolean isRating() {
        return EnumSet.of(ResponseItem.Kind.STIMULUS, ResponseItem.Kind.HIDDEN_REFERENCE, ResponseItem.Kind.ANCHOR)
                .contains(item.kind());
    }

    public boolean isOfPair() {
        return item.kind() == ResponseItem.Kind.OPTION;
    }

    public boolean isOfForm() {
        return !isRating() && !isOfPair();
    }

    /** Returns the run's levels, in which the compared factor has this item as its level. */
    public Map<String, String> levels() {
        Map<String, String> levels = new LinkedHashMap<>(run().levels());
        run().design().compared().ifPresent(factor -> levels.put(factor, label()));
        return levels;
    }

    public double number() {
        return Double.parseDouble(item.answer());
    }
}
