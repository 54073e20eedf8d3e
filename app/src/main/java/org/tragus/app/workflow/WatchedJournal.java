package org.tragus.app.workflow;

import java.util.function.DoubleSupplier;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.Trial;

/** Tells a watcher of each trial, once it is stored. */
final class WatchedJournal implements Journal {
    private final Journal journal;
    private final SessionLauncher.Watcher watcher;
    private DoubleSupplier progress = () -> 0;

    WatchedJournal(Journal journal, SessionLauncher.Watcher watcher) {
        this.journal = journal;
        this.watcher = watcher;
    }

    /** The runner needs its journal first, so this comes after. */
    void follow(DoubleSupplier runnersProgress) {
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
