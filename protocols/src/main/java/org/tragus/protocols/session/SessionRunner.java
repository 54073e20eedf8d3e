package org.tragus.protocols.session;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.playback.Presentation;
import org.tragus.protocols.session.playback.TooLoudException;
import org.tragus.protocols.session.playback.TrialSounds;
import org.tragus.protocols.session.tracking.HeadTrackingMonitor;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.SessionFailedException;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Takes a listener through a session, from wherever its journal ends. Each answer is stored before the next sound. */
public final class SessionRunner {
    private static final int MAX_SPOILT_IN_A_ROW = 3;

    /** Why a sitting ended without being stopped. */
    public enum End {
        FINISHED,
        /** The subject has refused consent. */
        DECLINED,
        /** The protocol has the subject come back another time. */
        SITTING_OVER
    }

    private final Protocol protocol;
    private final long seed;
    private final Session session;
    private final TrialSounds sounds;
    private final Journal journal;
    private final Consumer<String> warnings;
    private int omissionsReported;
    private int spoiltInARow;

    /** Goes through the stored trials again, and refuses the session if they do not come out as they were stored. */
    public SessionRunner(Protocol protocol, long seed, int enrolment, Journal journal, Consumer<String> warnings) {
        this.protocol = protocol;
        this.seed = seed;
        this.journal = journal;
        this.warnings = warnings;
        RestoredSession restored = new RestoredSession(protocol, seed, enrolment, journal.stored());
        int last = restored.storedTrials();
        BadInputException.require(
                restored.reproducedTrials() == last,
                "the stored trials do not follow from this protocol in this version of Tragus; start again with --new-session");
        if (last > 0 && !restored.trial(last).matches()) {
            warn("this version of Tragus renders other samples for trial " + last + " than were played");
        }
        session = restored.session();
        omissionsReported = session.omissions().size();
        sounds = new TrialSounds(protocol.audio(), seed);
        sounds.prepare(protocol);
    }

    public End run(Player player, Listener listener) {
        return run(player, listener, listener.head());
    }

    /** Throws {@link SessionStoppedException} if the listener leaves first. */
    public End run(Player player, Listener listener, Head head) {
        HeadTrackingMonitor tracking = new HeadTrackingMonitor(
                head::pose,
                head.sensor(),
                listener,
                listener.isPerson(),
                protocol.wording(),
                journal::note,
                this::warn);
        try {
            boolean headphonesChecked = false;
            Optional<Block> previous = Optional.empty();
            boolean betweenRuns = false;
            while (next().isPresent()) {
                Trial trial = session.next().orElseThrow();
                boolean answered = false;
                boolean tooLoud = false;
                try {
                    Presentation presentation =
                            new Presentation(trial, sounds, player, listener, listener, tracking, this::warn);
                    if (!headphonesChecked && !trial.task().isSilent()) {
                        checkHeadphones(player, listener);
                        headphonesChecked = true;
                    }
                    introduce(trial.run().block(), previous, betweenRuns, listener);
                    previous = Optional.of(trial.run().block());
                    betweenRuns = false;
                    answered = ask(trial, presentation, listener, tracking);
                } catch (TooLoudException e) {
                    endRun(trial, String.valueOf(e.getMessage()));
                    tooLoud = true;
                }
                // A subject who has only just arrived is not sent home.
                boolean ended = answered || (tooLoud && previous.isPresent());
                if (ended && listener.isPerson() && session.endsSitting()) {
                    journal.note("stopped", "the sitting is over");
                    return End.SITTING_OVER;
                }
                betweenRuns |= ended && session.betweenRuns();
            }
            if (session.declined()) {
                journal.note("warning", "consent was declined");
            }
            journal.finish();
            return session.declined() ? End.DECLINED : End.FINISHED;
        } catch (SessionStoppedException | SessionFailedException e) {
            journal.note("stopped", String.valueOf(e.getMessage()));
            throw e;
        }
    }

    /** The share of the session that is done, from 0 to 1. */
    public double progress() {
        return session.progress();
    }

    /** The number of trials presented so far, spoilt ones included. */
    public int storedTrials() {
        return session.trials();
    }

    private Optional<Trial> next() {
        Optional<Trial> trial = session.next();
        List<String> omissions = session.omissions();
        omissions.subList(omissionsReported, omissions.size()).forEach(this::warn);
        omissionsReported = omissions.size();
        return trial;
    }

    private void warn(String warning) {
        journal.note("warning", warning);
        warnings.accept(warning);
    }

    private void checkHeadphones(Player player, Listener listener) {
        listener.headphoneCheckAnswers().ifPresent(answers -> {
            RandomStream random = RandomStream.of(seed, "ear check", session.trials());
            int attempts = new HeadphoneCheck(protocol, listener, answers, player, random).run(session.progress());
            journal.note("headphone-check", "passed at attempt " + attempts);
        });
    }

    private void introduce(Block block, Optional<Block> previous, boolean betweenRuns, Listener listener) {
        String ready = protocol.wording().of(Wording.Phrase.READY);
        if (previous.filter(before -> before.name().equals(block.name())).isEmpty()) {
            previous.ifPresent(before -> before.breakSeconds()
                    .ifPresent(seconds -> listener.read(protocol.wording().of(Wording.Phrase.BREAK), seconds)));
            if (block.instructions().isPresent() || !block.task().isSilent()) {
                listener.read(block.instructions().orElse(ready), 0);
            }
        } else if (betweenRuns && block.expectedTrials() > block.runs()) {
            listener.read(ready, 0);
        }
    }

    /** Plays a trial and stores its answer. It returns false if the trial was spoilt. */
    private boolean ask(Trial trial, Presentation presentation, Listener listener, HeadTrackingMonitor tracking) {
        boolean usesHead = trial.run().block().usesHead();
        if (usesHead) {
            tracking.awaitCentred();
        }
        listener.announce(new Question(
                trial.task(), trial.clips().size(), trial.stimuli().firstClip(), usesHead, session.progress()));
        Answer answer;
        try {
            answer = presentation.ask();
        } catch (SpoiltTrialException e) {
            spoil(trial, presentation.played(Optional.empty()), String.valueOf(e.getMessage()), listener);
            return false;
        }
        spoiltInARow = 0;
        Outcome outcome = session.answer(answer.response());
        journal.record(new Journal.Entry(
                trial, answer, outcome, presentation.played(Optional.of(answer.response())), Instant.now()));
        if (trial.task().has(Task.Feature.FEEDBACK)) {
            outcome.correct()
                    .ifPresentOrElse(
                            listener::feedback,
                            () -> listener.feedback(trial.target().orElseThrow()));
        }
        return true;
    }

    private void endRun(Trial trial, String reason) {
        Run run = trial.run();
        String what = trial.adjusted().isPresent()
                ? "a step of its control"
                : run.variable()
                        .map(variable -> "its next trial, at $" + variable.name() + " = "
                                + variable.quantity(trial.value().orElseThrow()) + ",")
                        .orElse("its next trial");
        String message = Numbers.fill(
                "run {} ({}) ends at-limit: {} was not played, because {}",
                run.number(),
                run.block().title(run.levels()),
                what,
                reason);
        journal.recordTooLoud(trial, message);
        session.endRun();
        warnings.accept(message);
    }

    private void spoil(Trial trial, Played played, String reason, Listener listener) {
        session.spoil();
        journal.recordSpoilt(trial, played, reason);
        warnings.accept("trial " + trial.number() + " is spoilt and will be repeated: " + reason);
        if (++spoiltInARow < MAX_SPOILT_IN_A_ROW) {
            return;
        }
        String trouble = spoiltInARow + " trials in a row were spoilt, the last because " + reason;
        spoiltInARow = 0;
        if (!listener.isPerson()) {
            throw new SessionFailedException(trouble);
        }
        warn("the session is paused: " + trouble + "; check the equipment, or raise --buffer");
        listener.read(protocol.wording().of(Wording.Phrase.TROUBLE), 0);
    }
}
