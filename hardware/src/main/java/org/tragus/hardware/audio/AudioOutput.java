package org.tragus.hardware.audio;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.FaultLog.Fault;

/** An open sound card. Nothing that exceeds its {@link Ceiling} is played. A line that has failed is reopened. */
public final class AudioOutput implements AutoCloseable {
    public static final int BLOCK_FRAMES = 128;

    private static final long POLL_NANOS = 4_000_000;
    private static final long STALL_TIMEOUT_NANOS = 2_000_000_000;

    /** Makes a sound on the audio thread, so it must not allocate, lock or do I/O. */
    public interface Source {
        /** Fills {@link #BLOCK_FRAMES} of each channel, which begin silent. Returns whether more blocks follow. */
        boolean next(double[][] channels);
    }

    /** A {@link Source} for the first two channels. */
    public interface StereoSource {
        boolean next(double[] left, double[] right);
    }

    private final String deviceName;
    private final Supplier<OutputLine> opener;
    private final Ceiling ceiling;
    private final FaultLog faults;
    private AudioThread thread;

    AudioOutput(String deviceName, Supplier<OutputLine> opener, Ceiling ceiling, FaultLog faults) {
        this.deviceName = deviceName;
        this.opener = opener;
        this.ceiling = ceiling;
        this.faults = faults;
        thread = new AudioThread(opener.get(), ceiling);
    }

    public String deviceName() {
        return deviceName;
    }

    /** Names the device and the format that it really opened with. */
    public String description() {
        return deviceName + ", " + thread.format.sampleRateHz() + " Hz, " + thread.format.encoding() + ", buffer of "
                + thread.format.bufferFrames() + " frames";
    }

    public double bufferSeconds() {
        return thread.format.bufferFrames() / (double) thread.format.sampleRateHz();
    }

    /** Plays a stereo sound, as {@link #playChannels} does. */
    public void play(StereoSource source, LongPredicate keepPlaying) {
        playChannels(channels -> source.next(channels[0], channels[1]), keepPlaying);
    }

    /**
     * Plays a sound and returns when it has been heard, or throws a {@link DropoutException} if it was not heard whole.
     * Every few milliseconds {@code keepPlaying} is given the frame that is sounding, which is negative at first. If it
     * returns false or throws, the sound fades out.
     */
    public void playChannels(Source source, LongPredicate keepPlaying) {
        if (!thread.working()) {
            reopen();
        }
        AudioThread.Playback playback = new AudioThread.Playback(source);
        thread.submit(playback);
        try {
            awaitEnd(playback, keepPlaying);
        } finally {
            playback.cancelled = true;
        }
        if (playback.failure != null) {
            throw playback.failure;
        }
        if (playback.breach != Guard.Breach.NONE) {
            faults.log(Fault.GUARD_CUT, playback.breach.reason + ", " + ceiling);
            throw new AudioException(
                    "the sound was cut off before it reached the card, because " + playback.breach.reason);
        }
        if (playback.underrun) {
            faults.log(Fault.UNDERRUN, "writing fell behind by more than " + thread.format.bufferFrames() + " frames");
            throw new DropoutException("the sound had a gap, because the buffer ran empty");
        }
    }

    @Override
    public void close() {
        thread.close();
        faults.flush();
    }

    private void awaitEnd(AudioThread.Playback playback, LongPredicate keepPlaying) {
        long played = -1;
        long movedNanos = 0;
        while (played < playback.endFrame) {
            LockSupport.parkNanos(POLL_NANOS);
            long now = System.nanoTime();
            if (thread.playedFrames() != played) {
                played = thread.playedFrames();
                movedNanos = now;
            }
            if (!thread.working() || now - movedNanos > STALL_TIMEOUT_NANOS * (playback.firstFrame < 0 ? 2 : 1)) {
                faults.log(Fault.LOST, thread.stopCause());
                throw new DropoutException("the sound device \"" + deviceName + "\" stopped playing");
            }
            if (!playback.cancelled && !keepPlaying.test(playback.firstFrame < 0 ? -1 : played - playback.firstFrame)) {
                playback.cancelled = true;
            }
        }
    }

    private void reopen() {
        String cause = thread.stopCause();
        thread.close();
        try {
            thread = new AudioThread(opener.get(), ceiling);
        } catch (AudioException e) {
            faults.log(Fault.RECONNECT_FAILED, e.getMessage() + "; it had stopped because " + cause);
            throw new DropoutException("the sound device \"" + deviceName + "\" is gone");
        }
        faults.log(Fault.RECOVERED, "the line was reopened; it had stopped because " + cause);
    }
}
