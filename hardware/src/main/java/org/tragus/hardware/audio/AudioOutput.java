package org.tragus.hardware.audio;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/** An open sound card. Nothing that passes its {@link Ceiling} is played. A line that has died is opened again. */
public final class AudioOutput implements AutoCloseable {
    public static final int BLOCK_FRAMES = 128;

    private static final long POLL_NANOS = 4_000_000;
    private static final long STANDSTILL_NANOS = 2_000_000_000;

    /** Gives blocks of {@link #BLOCK_FRAMES}, on the audio thread. */
    public interface Source {
        /** Fills a block, and says whether more follow. */
        boolean next(double[] left, double[] right);
    }

    private final String deviceName;
    private final Supplier<SourceDataLine> opener;
    private final Ceiling ceiling;
    private final AudioFormat format;
    private AudioThread feeder;

    AudioOutput(String deviceName, Supplier<SourceDataLine> opener, Ceiling ceiling) {
        this.deviceName = deviceName;
        this.opener = opener;
        this.ceiling = ceiling;
        SourceDataLine line = opener.get();
        format = line.getFormat();
        feeder = new AudioThread(line, ceiling);
    }

    public String deviceName() {
        return deviceName;
    }

    /** The device and the format that really opened. */
    public String description() {
        int bits = format.getSampleSizeInBits();
        return deviceName + ", " + (int) format.getSampleRate() + " Hz, " + bits + " bits"
                + (bits == 16 ? " with dither" : "") + ", buffer of " + feeder.bufferFrames() + " frames";
    }

    public double bufferSeconds() {
        return feeder.bufferFrames() / (double) format.getSampleRate();
    }

    /**
     * Plays a sound and returns when it has been heard, or throws a {@link DropoutException} if it was not heard whole. Every few
     * milliseconds {@code goOn} is told the frame that is sounding, which is negative at first. If it says no, or
     * throws, the sound fades out.
     */
    public void play(Source source, LongPredicate goOn) {
        if (!feeder.working()) {
            reopen();
        }
        AudioThread.Job job = new AudioThread.Job(source);
        feeder.submit(job);
        try {
            follow(job, goOn);
        } finally {
            job.cancelled = true;
        }
        if (job.failure != null) {
            throw job.failure;
        }
        if (job.breach != Guard.Breach.NONE) {
            throw new AudioException("the sound was cut off before it reached the card, because "
                    + switch (job.breach) {
                        case PEAK -> "a peak passed this machine's ceiling";
                        case LEVEL -> "its level passed this machine's ceiling";
                        default -> "a sample was not a number";
                    });
        }
        if (job.underrun) {
            throw new DropoutException("the sound had a gap, because the buffer ran empty");
        }
    }

    @Override
    public void close() {
        feeder.close();
    }

    private void follow(AudioThread.Job job, LongPredicate goOn) {
        long played = -1;
        long movedNanos = 0;
        while (played < job.endFrame) {
            LockSupport.parkNanos(POLL_NANOS);
            long now = System.nanoTime();
            if (feeder.playedFrames() != played) {
                played = feeder.playedFrames();
                movedNanos = now;
            }
            if (!feeder.working() || now - movedNanos > STANDSTILL_NANOS * (job.firstFrame < 0 ? 2 : 1)) {
                throw new DropoutException("the sound device \"" + deviceName + "\" stopped playing");
            }
            if (!job.cancelled && !goOn.test(job.firstFrame < 0 ? -1 : played - job.firstFrame)) {
                job.cancelled = true;
            }
        }
    }

    private void reopen() {
        feeder.close();
        try {
            feeder = new AudioThread(opener.get(), ceiling);
        } catch (AudioException e) {
            throw new DropoutException("the sound device \"" + deviceName + "\" is gone");
        }
    }
}
