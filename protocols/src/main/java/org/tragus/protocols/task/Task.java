package org.tragus.protocols.task;

/** What the subject does in a block. */
public sealed interface Task {
    Prompt prompt();

    /** Its type, as a protocol writes it. */
    String name();

    default double gapSeconds() {
        return 0;
    }

    default Playback playback() {
        return Playback.ONCE;
    }

    default boolean feedback() {
        return false;
    }

    /** Whether a trial sets a target against the stimulus. */
    default boolean compares() {
        return false;
    }

    /**
     * Listens, and gives an answer that is right or wrong.
     *
     * @param roveDb the full width of the range from which each interval's level is drawn
     */
    record Choice(
            Paradigm paradigm, Prompt prompt, double gapSeconds, boolean feedback, double roveDb, Playback playback)
            implements Task {
        @Override
        public boolean compares() {
            return !(paradigm instanceof Category);
        }

        @Override
        public String name() {
            return paradigm.name();
        }
    }

    /** Listens to each condition of the block, reference then target, and picks {@code choose} of them. */
    record Selection(int choose, Prompt prompt, double gapSeconds) implements Task {
        @Override
        public boolean compares() {
            return true;
        }

        @Override
        public String name() {
            return "selection";
        }
    }

    /** Says where the sound came from. */
    record Pointing(Pointer pointer, Prompt prompt, boolean feedback, Playback playback) implements Task {
        @Override
        public String name() {
            return "pointing";
        }
    }

    /** The ways to give a direction. {@code DIAL} and {@code TYPED} give only an azimuth. */
    enum Pointer {
        DIAL,
        SPHERE,
        HEAD,
        TYPED;

        public boolean givesElevation() {
            return this == SPHERE || this == HEAD;
        }
    }
}
