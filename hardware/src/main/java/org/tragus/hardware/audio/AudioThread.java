package org.tragus.hardware.audio;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The audio thread of one open line. It feeds silence between sounds, so that the card never stops, starts or mutes
 * itself with a click. Only this thread touches the line, since a call to a stalled one may never return. It leaves
 * its faults in volatile fields, for {@link AudioOutput} to report from another thread.
 */
final class AudioThread {
    private static final int FADE_BLOCKS = 4;
    private static final long POSITION_POLL_NANOS = 5_000_000;
    private static final long CLOSE_TIMEOUT_MILLIS = 1500;
    /** A device may be slow to start, which looks like an underrun, so the first sound waits for this many buffers. */
    private static final long WARM_UP_BUFFERS = 3;

    /** One sound and its progress. Frames count from the start of the line. */
    static final class Playback {
        final AudioOutput.Source source;
        volatile long firstFrame = -1;
        volatile long endFrame = Long.MAX_VALUE;
        volatile boolean cancelled;
        volatile boolean underrun;
        volatile Guard.Breach breach = Guard.Breach.NONE;
        volatile @Nullable RuntimeException failure;
        int fadedBlocks;

        Playback(AudioOutput.Source source) {
            this.source = source;
        }
    }

    final OutputLine.Format format;
    private final OutputLine line;
    private final Guard guard;
    private final Thread thread = new Thread(this::run, "tragus-audio");
    private final AtomicReference<@Nullable Playback> pending = new AtomicReference<>();
    private final double[][] block;
    private @Nullable Playback latest;
    private volatile boolean open = true;
    private volatile boolean writeFailed;
    private volatile boolean vanished;
    private volatile long playedFrames;

    AudioThread(OutputLine line, Ceiling ceiling) {
        this.line = line;
        format = line.format();
        block = new double[format.channels()][AudioOutput.BLOCK_FRAMES];
        guard = new Guard(ceiling, format.channels(), format.sampleRateHz());
        thread.setDaemon(true);
        thread.start();
    }

    void submit(Playback next) {
        pending.set(next);
    }

    boolean working() {
        return !writeFailed && !vanished;
    }

    /** The likely reason why a line does not play. */
    String stopCause() {
        return writeFailed
                ? "the driver refused a write"
                : vanished ? "the driver discards samples, as when unplugged" : "its position stands still";
    }

    long playedFrames() {
        return playedFrames;
    }

    /** Waits until the card's buffer has played out, so that closing does not cut a sound. */
    void close() {
        open = false;
        try {
            thread.join(CLOSE_TIMEOUT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        double rateHz = format.sampleRateHz();
        UnderrunDetector detector = new UnderrunDetector(format.bufferFrames() / rateHz);
        int closingBlocks = format.bufferFrames() / AudioOutput.BLOCK_FRAMES + FADE_BLOCKS + 1;
        line.start();
        long startNanos = System.nanoTime();
        long polledNanos = startNanos;
        for (long frames = 0; working() && (open || closingBlocks-- > 0); frames += AudioOutput.BLOCK_FRAMES) {
            makeBlock(frames);
            writeFailed = !line.write(block);
            long now = System.nanoTime();
            UnderrunDetector.Verdict verdict = detector.after(frames / rateHz, (now - startNanos) / 1e9);
            if (verdict == UnderrunDetector.Verdict.UNDERRUN && latest != null) {
                latest.underrun = true;
            }
            vanished = verdict == UnderrunDetector.Verdict.VANISHED;
            if (working() && now - polledNanos > POSITION_POLL_NANOS) {
                polledNanos = now;
                playedFrames = line.playedFrames();
            }
        }
        line.close();
    }

    private void makeBlock(long frames) {
        if (frames >= WARM_UP_BUFFERS * format.bufferFrames() && (latest == null || latest.endFrame <= frames)) {
            Playback next = pending.getAndSet(null);
            if (next != null) {
                latest = next;
                next.firstFrame = frames;
            }
        }
        silenceBlock();
        Playback playing = latest != null && latest.endFrame > frames ? latest : null;
        boolean more = playing != null && readSource(playing);
        Guard.Breach breach = guard.check(block);
        if (playing != null && (!more || breach != Guard.Breach.NONE)) {
            playing.breach = breach;
            playing.endFrame = frames + AudioOutput.BLOCK_FRAMES;
        }
    }

    /** Fills the block from the source, fading it out if it was cancelled. Returns whether more blocks follow. */
    private boolean readSource(Playback playing) {
        boolean more;
        try {
            more = playing.source.next(block);
        } catch (RuntimeException e) {
            playing.failure = e;
            silenceBlock();
            return false;
        }
        if (!playing.cancelled && open) {
            return more;
        }
        for (double[] channel : block) {
            for (int i = 0; i < channel.length; i++) {
                channel[i] *= 1 - (playing.fadedBlocks + (i + 1.0) / channel.length) / FADE_BLOCKS;
            }
        }
        return ++playing.fadedBlocks < FADE_BLOCKS && more;
    }

    private void silenceBlock() {
        for (double[] channel : block) {
            Arrays.fill(channel, 0);
        }
    }
}
