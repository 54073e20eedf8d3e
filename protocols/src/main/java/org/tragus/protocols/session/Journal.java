package org.tragus.protocols.session;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where one session is kept. */
public interface Journal {
    /** An answered trial. */
    record Entry(Trial trial, Answer answer, Outcome outcome, String audioSha256, Instant time) {}

    /** What is needed of a stored trial to go through it again, and to see that it comes out the same. */
    record Stored(Response response, OptionalDouble value, Optional<Boolean> correct, String audioSha256) {}

    /** The trials so far, in order. */
    List<Stored> trials();

    /** Returns only once the trial would survive a power cut. */
    void record(Entry entry);

    /** Keeps something that is not a trial, such as the result of the headphone check. */
    void note(String kind, String detail);

    void finish();
}
