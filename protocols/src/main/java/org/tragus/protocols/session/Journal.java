package org.tragus.protocols.session;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.plan.Calibration;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.live.PoseChange;

/** Where one session is kept. */
public interface Journal {
    /** One time that a head-tracked sound was played: for how many blocks, and with which poses. */
    record Play(int clip, int blocks, List<PoseChange> poses) {}

    /**
     * What was played in a trial.
     *
     * @param replays how often the sound began again, by looping or on request
     * @param plays empty without head tracking
     * @param mutedMilliseconds how much of the sound a turned head muted; empty where nothing can mute
     */
    record Played(String audioSha256, int replays, List<Play> plays, OptionalDouble mutedMilliseconds) {
        public Played(String audioSha256, int replays, List<Play> plays) {
            this(audioSha256, replays, plays, OptionalDouble.empty());
        }
    }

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

        /** For each run that ended because its next trial was too loud, how many trials the session had by then. */
        default Map<Integer, Integer> tooLoudRuns() {
            return Map.of();
        }
    }

    Reader stored();

    /** Returns only once the trial would survive a power cut. */
    void record(Entry entry);

    void recordSpoilt(Trial trial, Played played, String reason);

    /**
     * Ends a trial's run because the trial is too loud. The trial is not kept, and the next one takes its number. A journal
     * that cannot keep this stops the session, which could otherwise not be continued or replayed.
     */
    default void recordTooLoud(Trial trial, String reason) {
        throw new BadInputException(reason);
    }

    /** Keeps something that is not a trial, such as the result of the headphone check. */
    void note(String kind, String detail);

    void finish();
}
