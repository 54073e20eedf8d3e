package org.tragus.stimuli.render.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.tragus.stimuli.geometry.Rotation;

/** A new head pose, and the first block that was rendered with it. */
public record PoseChange(int block, Rotation pose) {
    /** Replays logged poses: each call of the supplier returns the pose of the next block. */
    public static Supplier<Rotation> replay(List<PoseChange> changes) {
        Deque<PoseChange> coming = new ArrayDeque<>(changes);
        AtomicReference<Rotation> pose = new AtomicReference<>(Rotation.NONE);
        AtomicInteger block = new AtomicInteger();
        return () -> {
            if (!coming.isEmpty() && coming.getFirst().block() == block.get()) {
                pose.set(coming.removeFirst().pose());
            }
            block.incrementAndGet();
            return requireNonNull(pose.get());
        };
    }
}
