package org.tragus.protocols.task;

/** What the subject does in a block. */
public sealed interface Task {
    Prompt prompt();

    double gapSeconds();

    /**
     * Listens once, and gives an answer that is right or wrong.
     *
     * @param roveDb the full width of the range from which each interval's level is drawn
     */
    record Choice(Paradigm paradigm, Prompt prompt, double gapSeconds, boolean feedback, double roveDb)
            implements Task {}

    /** Listens to each condition of the block, reference then target, and picks {@code choose} of them. */
    record Selection(int choose, Prompt prompt, double gapSeconds) implements Task {}
}
