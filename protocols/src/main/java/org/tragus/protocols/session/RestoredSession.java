package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.playback.TrialSounds;
import org.tragus.protocols.session.replay.TrialReplay;
import org.tragus.protocols.session.trial.Trial;

/** A session that was given its stored responses again, so that it can be continued or its trials replayed. */
public final class RestoredSession {
    private final Protocol protocol;
    private final long seed;
    private final Journal.Reader journal;
    private final Session session;
    private final List<Journal.Stored> stored;
    private final List<Trial> trials = new ArrayList<>();
    private final Map<Optional<Calibration>, TrialSounds> sounds = new HashMap<>();

    /** Restores trials for as long as their values and outcomes agree with the stored ones. */
    public RestoredSession(Protocol protocol, long seed, int enrolment, Journal.Reader journal) {
        this.protocol = protocol;
        this.seed = seed;
        this.journal = journal;
        session = new Session(protocol, seed, enrolment);
        stored = journal.trials();
        Map<Integer, Integer> tooLoud = new HashMap<>(journal.tooLoudRuns());
        endRuns(tooLoud);
        for (Journal.Stored before : stored) {
            Optional<Trial> trial = session.next().filter(next -> restore(next, before));
            if (trial.isEmpty()) {
                break;
            }
            trials.add(trial.get());
            endRuns(tooLoud);
        }
    }

    /** Ends the runs that were too loud at this point. The ceilings of the machine that replays have no say in it. */
    private void endRuns(Map<Integer, Integer> tooLoud) {
        while (tooLoud.containsValue(session.trials())
                && session.next()
                        .filter(trial -> tooLoud.remove(trial.run().number(), session.trials()))
                        .isPresent()) {
            session.endRun();
        }
    }

    public int storedTrials() {
        return stored.size();
    }

    /** This is less than {@link #storedTrials} if a value or an outcome came out differently. */
    public int reproducedTrials() {
        return trials.size();
    }

    /** The sound of one of the reproduced trials, which are numbered from 1. */
    public TrialReplay trial(int number) {
        Trial trial = trials.get(number - 1);
        Journal.Stored record = stored.get(number - 1);
        TrialSounds calibrated = sounds.computeIfAbsent(
                record.calibration(),
                calibration -> new TrialSounds(protocol.audio().under(calibration), seed));
        List<Played.TrackedPlay> plays = TrialSounds.isHeadTracked(trial) ? journal.plays(number) : List.of();
        return new TrialReplay(trial, record.response(), plays, record.audioSha256(), calibrated);
    }

    /** The session, ready for the trial after the stored ones. */
    Session session() {
        return session;
    }

    /** Gives the session a stored response, and returns whether the trial came out as it was stored. */
    private boolean restore(Trial trial, Journal.Stored before) {
        if (!before.value().equals(trial.value())
                || !before.response().map(trial::accepts).orElse(true)) {
            return false;
        }
        if (before.response().isEmpty()) {
            session.spoil();
            return true;
        }
        return session.answer(before.response().get()).correct().equals(before.correct());
    }
}
