package org.tragus.app.workflow;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.Messages;
import org.tragus.app.subject.WindowPlacement;
import org.tragus.app.subject.WindowResponder;
import org.tragus.app.widget.Display;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.results.store.Database;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.StoredSession;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * Runs one sitting: it opens the devices and the database, and runs the session with a person or a simulated listener.
 */
public record SessionLauncher(
        PreparedSession prepared,
        Path database,
        Booth.Devices devices,
        Optional<ListenerSpec> simulated,
        OptionalLong seed,
        boolean newSession,
        WindowPlacement placement) {
    /** Receives a sitting's events, on the session's thread. */
    public interface Watcher extends Messages {
        /** Called once the subject's window is open. */
        default void begun(WindowResponder window, int storedTrials, double progress) {}

        default void answered(Journal.Entry entry, double progress) {}

        /** Called when the sound had a gap or the sound card stopped. */
        default void dropout() {}

        /** Called when the session has failed, before the window asks the subject to call the experimenter. */
        void failed(RuntimeException failure);
    }

    public void run(Watcher watcher) {
        boolean human = simulated.isEmpty();
        Protocol protocol = prepared.protocol();
        String subject = prepared.subject();
        if (Database.isOutdated(database)) {
            watcher.say("An earlier release wrote " + database
                    + ". It is migrated now, and a copy from before is kept beside it.");
        }
        try (Booth booth = new Booth(
                        devices,
                        Booth.Requirements.of(protocol, human),
                        human ? Display.start() : Optional.empty(),
                        watcher);
                Database stored = Database.create(database);
                StoredSession session = stored.attend(
                        protocol,
                        new Sitting(
                                subject,
                                simulated.map(ListenerSpec::text).orElse(Sitting.HUMAN),
                                booth.equipment(),
                                seed,
                                newSession))) {
            prepared.qualityWarnings().forEach(warning -> session.note("warning", warning));
            WatchedJournal journal = new WatchedJournal(session, watcher);
            SessionRunner runner =
                    new SessionRunner(protocol, session.seed(), session.enrolment(), journal, watcher::warn);
            journal.setProgressSource(runner::progress);
            watcher.say(Numbers.fill(
                    "{} session {}: {}, {}; audio: {}{}",
                    runner.storedTrials() == 0 ? "Starting" : "Continuing after trial " + runner.storedTrials() + " of",
                    session.number(),
                    subject,
                    protocol.name(),
                    booth.equipment().audioFormat(),
                    protocol.audio()
                            .rig()
                            .calibration()
                            .map(known -> "; calibration: " + known.name())
                            .orElse("")));
            try {
                if (human) {
                    runInWindow(runner, booth, watcher);
                } else {
                    runWith(runner, booth, simulated.orElseThrow().listener(session.seed()), watcher);
                }
                booth.trackerCounts().ifPresent(counts -> {
                    session.note("tracker", counts);
                    watcher.say("Tracker: " + counts);
                });
            } finally {
                if (human && !stored.hasMoved()) {
                    backUp(stored, watcher);
                }
            }
        }
    }

    /** The answers are stored by now, so a backup that fails is only a warning. */
    private static void backUp(Database stored, Watcher watcher) {
        try {
            watcher.say("A backup is in " + stored.backups().write() + ".");
        } catch (StoreException | BadInputException e) {
            watcher.warn("no backup could be made: " + e.getMessage());
        }
    }

    private void runInWindow(SessionRunner runner, Booth booth, Watcher watcher) {
        Protocol protocol = prepared.protocol();
        if (booth.silent()) {
            watcher.warn(
                    "with no sound device nothing is heard and the headphone check is left out, but the answers are stored as a person's");
        }
        if (protocol.usesHead() && booth.head().isEmpty()) {
            watcher.warn(
                    "there is no tracker, so the mouse turns the head, and the subject's own movements are not followed");
        }
        try (WindowResponder window =
                new WindowResponder(protocol.title(), protocol.wording(), placement, !booth.silent(), booth.head())) {
            watcher.begun(window, runner.storedTrials(), runner.progress());
            try {
                runWith(runner, booth, window, watcher)
                        .ifPresent(end -> window.conclude(
                                switch (end) {
                                    case FINISHED -> Wording.Phrase.END;
                                    case DECLINED -> Wording.Phrase.DECLINED;
                                    case SITTING_OVER -> Wording.Phrase.SITTING_OVER;
                                }));
            } catch (RuntimeException e) {
                watcher.failed(e);
                window.conclude(Wording.Phrase.FAULT);
                throw e;
            }
        }
    }

    /** Returns how the sitting ended, or empty if it was stopped early. */
    private Optional<SessionRunner.End> runWith(SessionRunner runner, Booth booth, Listener listener, Watcher watcher) {
        Player player = booth.player();
        Player reportingDropouts = (source, goOn) -> {
            try {
                player.play(source, goOn);
            } catch (SpoiltTrialException e) {
                watcher.dropout();
                throw e;
            }
        };
        try {
            SessionRunner.End end =
                    runner.run(reportingDropouts, listener, booth.head().orElseGet(listener::head));
            watcher.say(
                    switch (end) {
                        case FINISHED -> "Finished: " + runner.storedTrials() + " trials are in " + database + ".";
                        case DECLINED ->
                            "The subject has declined to take part. That ends the session, and is stored in " + database
                                    + ".";
                        case SITTING_OVER -> unfinishedMessage("this sitting is over", runner);
                    });
            return Optional.of(end);
        } catch (SessionStoppedException e) {
            watcher.say(unfinishedMessage(String.valueOf(e.getMessage()), runner));
            return Optional.empty();
        }
    }

    private String unfinishedMessage(String reason, SessionRunner runner) {
        return Numbers.fill(
                "Stopped, because {}. The session is unfinished, with {} in {}; running it again continues it.",
                reason,
                Numbers.count(runner.storedTrials(), "trial"),
                database);
    }
}
