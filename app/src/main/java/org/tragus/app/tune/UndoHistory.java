package org.tragus.app.tune;

import java.util.ArrayDeque;
import java.util.Deque;

/** Undo and redo. Changes of one control that follow each other closely, as in a drag, are one step. */
final class UndoHistory<T> {
    private static final long MERGING_NANOS = 700_000_000;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T now;
    private String lastControl = "";
    private long lastNanos;

    UndoHistory(T first) {
        now = first;
    }

    T now() {
        return now;
    }

    /** A change without a {@code control} is always a step of its own. */
    void change(T next, String control, long nanos) {
        if (next.equals(now)) {
            return;
        }
        if (control.isEmpty() || !control.equals(lastControl) || nanos - lastNanos > MERGING_NANOS) {
            past.push(now);
        }
        future.clear();
        now = next;
        lastControl = control;
        lastNanos = nanos;
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            to.push(now);
            now = from.pop();
            lastControl = "";
        }
    }
}
