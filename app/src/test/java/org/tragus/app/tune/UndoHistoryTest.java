package org.tragus.app.tune;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private static final long SECOND_NANOS = 1_000_000_000;

    private final UndoHistory<Integer> history = new UndoHistory<>(0);

    @Test
    void aDragIsUndoneInOneStep() {
        history.change(1, "gain", 0);
        history.change(2, "gain", SECOND_NANOS / 10);
        history.undo();
        assertThat(history.current()).isZero();
    }

    @Test
    void aPauseBeginsAnotherStep() {
        history.change(1, "gain", 0);
        history.change(2, "gain", SECOND_NANOS);
        history.undo();
        assertThat(history.current()).isEqualTo(1);
    }
}
