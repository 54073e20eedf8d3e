package org.tragus.protocols.session;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Response;
import org.tragus.stimuli.input.BadInputException;

/** The store of one session: its trials, and notes of what else happened. */
public interface Journal {
    /** An answered trial. */
    record Entry(Trial trial, Answer answer, Outcome outcome, Played played, Instant time) {}

    /**
     * What is needed to restore a stored trial, and to check that it comes out the same.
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

        List<Played.TrackedPlay> plays(int trial);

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
