package org.tragus.hardware.audio;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.LongConsumer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/**
 * An open line to a sound card. It is fed silence between trials, so that the card never stops, starts or mutes itself
 * with a click.
 */
public final class AudioOutput implements AutoCloseable {
    private static final int BLOCK_FRAMES = 512;
    private static final long POLL_MILLIS = 4;
    private static final double GRACE_SECONDS = 3;

    /** A buffer on its way to the line. */
    private static final class Clip {
        final double[] left;
        final double[] right;
        volatile long firstFrame = -1;
        volatile boolean cancelled;
        int written;

        Clip(double[] left, double[] right) {
            this.left = left;
            this.right = right;
        }
    }

    private final String deviceName;
    private final SourceDataLine line;
    private final AudioFormat format;
    private final BlockingQueue<Clip> waiting = new LinkedBlockingQueue<>();
    private final Thread feeder = new Thread(this::feed, "tragus-audio");
    private volatile boolean open = true;

    AudioOutput(String deviceName, SourceDataLine line) {
        this.deviceName = deviceName;
        this.line = line;
        format = line.getFormat();
        feeder.setDaemon(true);

        line.start();
        feeder.start();
    }

    /** The device and the format that really opened. */
    public String description() {
        int bits = format.getSampleSizeInBits();
        return deviceName + ", " + (int) format.getSampleRate() + " Hz, " + bits + " bits"
                + (bits == 16 ? " with dither" : "");
    }

    /**
     * Plays two channels and returns when they have been heard. Every few milliseconds {@code heard} is told the frame
     * that is sounding, which is negative at first; if it throws, the sound fades out.
     */
    public void play(double[] left, double[] right, LongConsumer heard) {
        requirePlayable(left, right);
        Clip clip = new Clip(left, right);
        double seconds = left.length / (double) format.getSampleRate();
        long started = System.nanoTime();
        waiting.add(clip);
        try {
            long frame;
            do {
                Thread.sleep(POLL_MILLIS);
                frame = clip.firstFrame < 0 ? -1 : line.getLongFramePosition() - clip.firstFrame;
                heard.accept(frame);
                if (secondsSince(started) > seconds + GRACE_SECONDS) {
                    throw stopped();
                }
            } while (frame < left.length);
            // A device that has vanished may swallow samples at once instead of failing.
            if (secondsSince(started) < 0.8 * seconds) {
                throw stopped();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AudioException("playback was interrupted");
        } finally {
            clip.cancelled = true;
        }
    }

    /** Lets what is in the card's buffer end, so that closing does not cut a sound. */
    @Override
    public void close() {
        open = false;
        try {
            feeder.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        line.close();
    }

    private static void requirePlayable(double[] left, double[] right) {
        if (left.length != right.length) {
            throw new IllegalArgumentException("The channels differ in length");
        }
        for (int i = 0; i < left.length; i++) {
            if (!(Math.abs(left[i]) <= 1 && Math.abs(right[i]) <= 1)) {
                throw new AudioException("frame " + i + " is beyond full scale or not a number; nothing was played");
            }
        }
    }

    private AudioException stopped() {
        return new AudioException(
                "the sound device \"" + deviceName + "\" stopped playing; check that it is connected");
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private void feed() {
        PcmEncoder encoder = new PcmEncoder(format.getSampleSizeInBits());
        byte[] block = new byte[BLOCK_FRAMES * format.getFrameSize()];
        int closingBlocks = line.getBufferSize() / block.length + 2;
        Clip clip = null;
        for (long frames = 0; open || closingBlocks-- > 0; frames += BLOCK_FRAMES) {
            if (clip == null) {
                clip = waiting.poll();
                if (clip != null) {
                    clip.firstFrame = frames;
                }
            }
            if (!fill(block, encoder, clip)) {
                clip = null;
            }
            if (line.write(block, 0, block.length) < block.length) {
                return;
            }
        }
    }

    /** Fills a block from the clip, or with silence, and says whether the clip goes on. */
    private boolean fill(byte[] block, PcmEncoder encoder, @Nullable Clip clip) {
        boolean fading = clip != null && (clip.cancelled || !open);
        int offset = 0;
        for (int i = 0; i < BLOCK_FRAMES; i++) {
            double left = 0;
            double right = 0;
            if (clip != null && clip.written < clip.left.length) {
                double gain = fading ? 1 - (i + 1.0) / BLOCK_FRAMES : 1;
                left = gain * clip.left[clip.written];
                right = gain * clip.right[clip.written++];
            }
            offset = encoder.put(right, block, encoder.put(left, block, offset));
        }
        return clip != null && !fading && clip.written < clip.left.length;
    }
}
