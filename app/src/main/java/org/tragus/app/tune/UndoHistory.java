package org.tragus.app.tune;

import java.util.ArrayDeque;
import java.util.Deque;

/** A value with undo and redo. Changes of one control in quick succession, as in a drag, merge into one step. */
final class UndoHistory<T> {
    private static final long MERGE_WINDOW_NANOS = 700_000_000;

    private final Deque<T> undoStack = new ArrayDeque<>();
    private final Deque<T> redoStack = new ArrayDeque<>();
    private T current;
    private String lastControl = "";
    private long lastNanos;

    UndoHistory(T first) {
        current = first;
    }

    T current() {
        return current;
    }

    /** A change with an empty {@code control} never merges with another. */
    void change(T next, String control, long nanos) {
        if (next.equals(current)) {
            return;
        }
        if (control.isEmpty() || !control.equals(lastControl) || nanos - lastNanos > MERGE_WINDOW_NANOS) {
            undoStack.push(current);
        }
        redoStack.clear();
        current = next;
        lastControl = control;
        lastNanos = nanos;
    }

    boolean canUndo() {
        return !undoStack.isEmpty();
    }

    boolean canRedo() {
        return !redoStack.isEmpty();
    }

    void undo() {
        move(undoStack, redoStack);
    }

    void redo() {
        move(redoStack, undoStack);
    }

    private void move(Deque<T> from, Deque<T> to) {
        if (!from.isEmpty()) {
            to.push(current);
            current = from.pop();
            lastControl = "";
        }
    }
}
