package org.tragus.results.store;

import java.util.Set;

/** Which of the stored trials are wanted. An empty set of subjects, protocols or blocks means all of them. */
public record Filter(
        Set<String> subjects, Set<String> protocols, Set<String> blocks, boolean training, boolean spoilt) {
    public static final Filter USUAL = new Filter(Set.of(), Set.of(), Set.of(), false, false);

    public Filter withSpoilt() {
        return new Filter(subjects, protocols, blocks, training, true);
    }

    boolean admitsSession(String subject, String protocol) {
        return (subjects.isEmpty() || subjects.contains(subject))
                && (protocols.isEmpty() || protocols.contains(protocol));
    }

    /** A training block that is asked for by name is wanted. */
    boolean admitsBlock(String block, boolean isTraining) {
        return blocks.isEmpty() ? training || !isTraining : blocks.contains(block);
    }
}
