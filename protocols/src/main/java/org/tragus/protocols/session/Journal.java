package org.tragus.protocols.session;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.plan.Calibration;
import org.tragus.stimuli.live.PoseChange;

/** Where one session is kept. */
public interface Journal {
    /** One time that a head-tracked sound was played: for how many blocks, and with which poses. */
    record Play(int clip, int blocks, List<PoseChange> poses) {}

    /**
     * What was played in a trial.
     *
     * @param replays how often the sound began again, by looping or on request
     * @param plays empty without head tracking
     */
    record Played(String audioSha256, int replays, List<Play> plays) {}

    /** An answered trial. */
    record Entry(Trial trial, Answer answer, Outcome outcome, Played played, Instant time) {}

    /**
     * What is needed of a stored trial to go through it again, and to see that it comes out the same.
     *
     * @param response empty if the trial was spoilt
     */
    record Stored(
            Optional<Response> response,
            OptionalDouble value,
            Optional<Boolean> correct,
            String audioSha256,
            Optional<Calibration> calibration) {}

    /** Reads a session back. */
    interface Reader {
        /** The trials so far, in order. */
        List<Stored> trials();

        List<Play> plays(int trial);
    }

    Reader stored();

    /** Returns only once the trial would survive a power cut. */
    void record(Entry entry);

    void recordSpoilt(Trial trial, Played played, String reason);

    /** Keeps something that is not a trial, such as the result of the headphone check. */
    void note(String kind, String detail);

    void finish();
}
