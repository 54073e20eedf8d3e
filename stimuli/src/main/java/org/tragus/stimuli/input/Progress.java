package org.tragus.stimuli.input;

import java.util.concurrent.atomic.AtomicLong;

/** Receives the progress of a long job, from 0 to 1, on any thread. An exception thrown here cancels the job. */
public interface Progress {
    Progress UNWATCHED = share -> {};

    void at(double share);

    /** Returns a callback to run after each of {@code steps} equal steps. */
    default Runnable counting(long steps) {
        AtomicLong done = new AtomicLong();
        return () -> at((double) done.incrementAndGet() / steps);
    }

    /** The progress of a part of the job, which covers the range from {@code from} to {@code to} of the whole. */
    default Progress between(double from, double to) {
        return share -> at(from + share * (to - from));
    }
}
