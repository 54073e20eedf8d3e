package org.tragus.app.workflow;

import java.util.function.DoubleSupplier;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.Trial;

/** A journal that notifies a watcher after each trial is stored. */
final class WatchedJournal implements Journal {
    private final Journal journal;
    private final SessionLauncher.Watcher watcher;
    private DoubleSupplier progress = () -> 0;

    WatchedJournal(Journal journal, SessionLauncher.Watcher watcher) {
        this.journal = journal;
        this.watcher = watcher;
    }

    /** This is a setter because the runner, which knows the progress, is constructed with this journal. */
    void setProgressSource(DoubleSupplier runnersProgress) {
        progress = runnersProgress;
    }

    @Override
    public Journal.Reader stored() {
        return journal.stored();
    }

    @Override
    public void record(Entry entry) {
        journal.record(entry);
        watcher.answered(entry, progress.getAsDouble());
    }

    @Override
    public void recordSpoilt(Trial trial, Played played, String reason) {
        journal.recordSpoilt(trial, played, reason);
    }

    @Override
    public void recordTooLoud(Trial trial, String reason) {
        journal.recordTooLoud(trial, reason);
    }

    @Override
    public void note(String kind, String detail) {
        journal.note(kind, detail);
    }

    @Override
    public void finish() {
        journal.finish();
    }
}
