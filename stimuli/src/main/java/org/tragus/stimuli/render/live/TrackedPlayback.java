package org.tragus.stimuli.render.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.render.Timeline;

/** Plays a scene, and keeps the pose that each block used and the hash of what came out. It ends when its log is full. */
public final class TrackedPlayback implements BlockSource {
    /** Five minutes of a tracker at 100 Hz. */
    private static final int MOST_CHANGES = 30_000;

    private static final int IDLE = 0;
    private static final int BUSY = 1;
    private static final int SEALED = 2;

    private final AtomicInteger state = new AtomicInteger(IDLE);
    private final int[] changeBlocks = new int[MOST_CHANGES];
    private final Rotation[] poses = new Rotation[MOST_CHANGES];
    private final ByteBuffer bytes = ByteBuffer.allocate(8 * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
    private final MessageDigest digest = Sha256.digest();
    private final TrackedRenderer scene;

    /** It is raised only once the change is in the log, since another thread reads the log while it grows. */
    private volatile int changes;

    private int blocks;

    /** {@code maker} makes the scene for the head that it is given. */
    public TrackedPlayback(Function<Supplier<Rotation>, TrackedRenderer> maker, Supplier<Rotation> head) {
        scene = maker.apply(() -> noted(head.get()));
    }

    public Timeline timeline() {
        return scene.timeline();
    }

    @Override
    public boolean next(double[] left, double[] right) {
        if (!state.compareAndSet(IDLE, BUSY)) {
            Arrays.fill(left, 0);
            Arrays.fill(right, 0);
            return false;
        }
        try {
            return logged(left, right);
        } finally {
            state.set(IDLE);
        }
    }

    /** Ends the log. An audio thread that has stalled may come back for more, and then gets silence. */
    public void seal() {
        while (state.get() != SEALED && !state.compareAndSet(IDLE, SEALED)) {
            Thread.onSpinWait();
        }
    }

    private boolean logged(double[] left, double[] right) {
        boolean more = scene.next(left, right);
        for (int i = 0; i < FRAMES; i++) {
            bytes.putFloat(8 * i, (float) left[i]).putFloat(8 * i + 4, (float) right[i]);
        }
        digest.update(bytes.array());
        blocks++;
        return more && changes < MOST_CHANGES;
    }

    public int blocks() {
        return blocks;
    }

    /** Whether the head was turned too far at a frame that has been rendered. Any thread may ask. */
    public boolean wasMutedAt(long frame) {
        int found = Arrays.binarySearch(changeBlocks, 0, changes, (int) (frame / FRAMES));
        int latest = found >= 0 ? found : -found - 2;
        return latest >= 0 && scene.mutes(poses[latest]);
    }

    public List<PoseChange> poses() {
        return IntStream.range(0, changes)
                .mapToObj(i -> new PoseChange(changeBlocks[i], poses[i]))
                .toList();
    }

    /** As {@link Stereo#sha256} of all the blocks. Call it once, after the last. */
    public String sha256() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private Rotation noted(Rotation pose) {
        if (changes == 0 || !same(pose, poses[changes - 1])) {
            int logged = changes;
            changeBlocks[logged] = blocks;
            poses[logged] = pose;
            changes = logged + 1;
        }
        return poses[changes - 1];
    }

    /** A record's own equals is linked on first use, which is no work for the audio thread. */
    private static boolean same(Rotation one, Rotation other) {
        return one.w() == other.w() && one.x() == other.x() && one.y() == other.y() && one.z() == other.z();
    }
}
