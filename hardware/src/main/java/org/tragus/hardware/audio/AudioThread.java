package org.tragus.hardware.audio;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * The audio thread of one open line. It feeds silence between sounds, so that the card never stops, starts or mutes
 * itself with a click. Only this thread touches the line, since a call to a stalled one may never return.
 */
final class AudioThread {
    private static final int FADE_BLOCKS = 4;
    private static final long POSITION_NANOS = 5_000_000;

    /** A sound on its way to the line. */
    static final class Job {
        final AudioOutput.Source source;
        volatile long firstFrame = -1;
        volatile long endFrame = Long.MAX_VALUE;
        volatile boolean cancelled;
        volatile boolean underrun;
        volatile Guard.Breach breach = Guard.Breach.NONE;
        volatile @Nullable RuntimeException failure;
        int fadedBlocks;

        Job(AudioOutput.Source source) {
            this.source = source;
        }
    }

    private final SourceDataLine line;
    private final double rateHz;
    private final Guard guard;
    private final PcmEncoder encoder;
    private final Thread thread = new Thread(this::feed, "tragus-audio");
    private final AtomicReference<@Nullable Job> waiting = new AtomicReference<>();
    private final double[] left = new double[AudioOutput.BLOCK_FRAMES];
    private final double[] right = new double[AudioOutput.BLOCK_FRAMES];
    private final int bufferFrames;
    private @Nullable Job job;
    private volatile boolean open = true;
    private volatile boolean working = true;
    private volatile long playedFrames;

    AudioThread(SourceDataLine line, Ceiling ceiling) {
        this.line = line;
        AudioFormat format = line.getFormat();
        rateHz = format.getSampleRate();
        bufferFrames = line.getBufferSize() / format.getFrameSize();
        guard = new Guard(ceiling, AudioOutput.BLOCK_FRAMES, rateHz);
        encoder = new PcmEncoder(format.getSampleSizeInBits());
        thread.setDaemon(true);
        thread.start();
    }

    void submit(Job next) {
        waiting.set(next);
    }

    boolean working() {
        return working;
    }

    long playedFrames() {
        return playedFrames;
    }

    int bufferFrames() {
        return bufferFrames;
    }

    /** Lets what is in the card's buffer end, so that closing does not cut a sound. */
    void close() {
        open = false;
        try {
            thread.join(1500);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void feed() {
        byte[] bytes = new byte[left.length * line.getFormat().getFrameSize()];
        UnderrunDetector pace = new UnderrunDetector(bufferFrames / rateHz);
        int closingBlocks = bufferFrames / left.length + FADE_BLOCKS + 1;
        line.start();
        long started = System.nanoTime();
        long asked = started;
        for (long frames = 0; working && (open || closingBlocks-- > 0); frames += left.length) {
            fill(frames, bytes);
            boolean written = line.write(bytes, 0, bytes.length) == bytes.length;
            long now = System.nanoTime();
            UnderrunDetector.Verdict verdict = pace.after(frames / rateHz, (now - started) / 1e9);
            if (verdict == UnderrunDetector.Verdict.UNDERRUN && job != null) {
                job.underrun = true;
            }
            working = written && verdict != UnderrunDetector.Verdict.VANISHED;
            if (working && now - asked > POSITION_NANOS) {
                asked = now;
                playedFrames = line.getLongFramePosition();
            }
        }
        line.close();
    }

    private void fill(long frames, byte[] bytes) {
        // A device may take a while to start, which looks like an underrun; so the first sound waits until it runs.
        if (frames >= 3L * bufferFrames && (job == null || job.endFrame <= frames)) {
            Job next = waiting.getAndSet(null);
            if (next != null) {
                job = next;
                next.firstFrame = frames;
            }
        }
        Job sounding = job != null && job.endFrame > frames ? job : null;
        boolean more = sounding != null && fetch(sounding);
        if (sounding == null) {
            Arrays.fill(left, 0);
            Arrays.fill(right, 0);
        }
        Guard.Breach breach = guard.check(left, right);
        if (sounding != null && (!more || breach != Guard.Breach.NONE)) {
            sounding.breach = breach;
            sounding.endFrame = frames + left.length;
        }
        for (int i = 0, offset = 0; i < left.length; i++) {
            offset = encoder.put(right[i], bytes, encoder.put(left[i], bytes, offset));
        }
    }

    /** Fills the block from the source, and says whether more follow. */
    private boolean fetch(Job sounding) {
        boolean more;
        try {
            more = sounding.source.next(left, right);
        } catch (RuntimeException e) {
            sounding.failure = e;
            Arrays.fill(left, 0);
            Arrays.fill(right, 0);
            return false;
        }
        if (!sounding.cancelled && open) {
            return more;
        }
        for (int i = 0; i < left.length; i++) {
            double gain = 1 - (sounding.fadedBlocks + (i + 1.0) / left.length) / FADE_BLOCKS;
            left[i] *= gain;
            right[i] *= gain;
        }
        return ++sounding.fadedBlocks < FADE_BLOCKS && more;
    }
}
