package org.tragus.results.store;

import java.util.Set;

/**
 * Selects stored trials. This is not a record, because a record's public constructor would change with each new option.
 */
public final class Filter {
    public static final Filter USUAL = new Filter(Set.of(), Set.of(), Set.of(), false, false);

    private final Set<String> subjects;
    private final Set<String> protocols;
    private final Set<String> blocks;
    private final boolean training;
    private final boolean spoilt;
    private final boolean excluded;
    private final Set<String> pooled;

    /** An empty set of subjects, protocols or blocks means all of them. Excluded sessions and runs are left out. */
    public Filter(Set<String> subjects, Set<String> protocols, Set<String> blocks, boolean training, boolean spoilt) {
        this(subjects, protocols, blocks, training, spoilt, false, Set.of());
    }

    private Filter(
            Set<String> subjects,
            Set<String> protocols,
            Set<String> blocks,
            boolean training,
            boolean spoilt,
            boolean excluded,
            Set<String> pooled) {
        this.subjects = Set.copyOf(subjects);
        this.protocols = Set.copyOf(protocols);
        this.blocks = Set.copyOf(blocks);
        this.training = training;
        this.spoilt = spoilt;
        this.excluded = excluded;
        this.pooled = Set.copyOf(pooled);
    }

    public Filter withSpoilt() {
        return new Filter(subjects, protocols, blocks, training, true, excluded, pooled);
    }

    /** Also admits the excluded sessions and runs. Tables then have a column with the reason. */
    public Filter withExcluded() {
        return new Filter(subjects, protocols, blocks, training, spoilt, true, pooled);
    }

    /** Pools over these factors and settings, which are otherwise kept apart. */
    public Filter pooling(Set<String> names) {
        return new Filter(subjects, protocols, blocks, training, spoilt, excluded, names);
    }

    public Set<String> pooled() {
        return pooled;
    }

    public Set<String> subjects() {
        return subjects;
    }

    public Set<String> protocols() {
        return protocols;
    }

    public Set<String> blocks() {
        return blocks;
    }

    public boolean spoilt() {
        return spoilt;
    }

    public boolean excluded() {
        return excluded;
    }

    boolean admitsSession(String subject, String protocol) {
        return (subjects.isEmpty() || subjects.contains(subject))
                && (protocols.isEmpty() || protocols.contains(protocol));
    }

    /** A training block is admitted if it is asked for by name. */
    boolean admitsBlock(String block, boolean isTraining) {
        return blocks.isEmpty() ? training || !isTraining : blocks.contains(block);
    }
}
