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

/** Plays a {@link TrackedRenderer}, logs the pose of each block, and hashes the output. It ends if the log fills. */
public final class TrackedPlayback implements BlockSource {
    /** This holds five minutes of reports from a tracker at 100 Hz. */
    private static final int MAX_POSE_CHANGES = 30_000;

    private static final int IDLE = 0;
    private static final int BUSY = 1;
    private static final int SEALED = 2;

    private final AtomicInteger state = new AtomicInteger(IDLE);
    private final int[] changeBlocks = new int[MAX_POSE_CHANGES];
    private final Rotation[] poses = new Rotation[MAX_POSE_CHANGES];
    private final ByteBuffer bytes = ByteBuffer.allocate(8 * FRAMES).order(ByteOrder.LITTLE_ENDIAN);
    private final MessageDigest digest = Sha256.digest();
    private final TrackedRenderer renderer;

    /** The number of logged poses. It is incremented after each is stored, since another thread reads the log. */
    private volatile int changes;

    private int blocks;

    /** {@code factory} makes the renderer from a pose supplier, which logs what {@code head} returns. */
    public TrackedPlayback(Function<Supplier<Rotation>, TrackedRenderer> factory, Supplier<Rotation> head) {
        renderer = factory.apply(() -> logPose(head.get()));
    }

    public Timeline timeline() {
        return renderer.timeline();
    }

    @Override
    public boolean next(double[] left, double[] right) {
        if (!state.compareAndSet(IDLE, BUSY)) {
            Arrays.fill(left, 0);
            Arrays.fill(right, 0);
            return false;
        }
        try {
            return renderAndHash(left, right);
        } finally {
            state.set(IDLE);
        }
    }

    /** Closes the log. If a stalled audio thread asks for more blocks afterwards, it gets silence. */
    public void seal() {
        while (state.get() != SEALED && !state.compareAndSet(IDLE, SEALED)) {
            Thread.onSpinWait();
        }
    }

    private boolean renderAndHash(double[] left, double[] right) {
        boolean more = renderer.next(left, right);
        for (int i = 0; i < FRAMES; i++) {
            bytes.putFloat(8 * i, (float) left[i]).putFloat(8 * i + 4, (float) right[i]);
        }
        digest.update(bytes.array());
        blocks++;
        return more && changes < MAX_POSE_CHANGES;
    }

    public int blocks() {
        return blocks;
    }

    /** Whether a rendered frame was muted because the head was turned too far. Any thread may call this. */
    public boolean wasMutedAt(long frame) {
        int found = Arrays.binarySearch(changeBlocks, 0, changes, (int) (frame / FRAMES));
        int latest = found >= 0 ? found : -found - 2;
        return latest >= 0 && renderer.mutes(poses[latest]);
    }

    public List<PoseChange> poses() {
        return IntStream.range(0, changes)
                .mapToObj(i -> new PoseChange(changeBlocks[i], poses[i]))
                .toList();
    }

    /** The hash of all blocks, as {@link Stereo#sha256} computes it. Call it once, after the last block. */
    public String sha256() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private Rotation logPose(Rotation pose) {
        if (changes == 0 || !same(pose, poses[changes - 1])) {
            int logged = changes;
            changeBlocks[logged] = blocks;
            poses[logged] = pose;
            changes = logged + 1;
        }
        return poses[changes - 1];
    }

    /** Avoids the record's {@code equals}, whose linking on first use would stall the audio thread. */
    private static boolean same(Rotation one, Rotation other) {
        return one.w() == other.w() && one.x() == other.x() && one.y() == other.y() && one.z() == other.z();
    }
}
