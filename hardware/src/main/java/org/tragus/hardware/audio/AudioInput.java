package org.tragus.hardware.audio;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.FaultLog.Fault;

/** Two microphones on one stereo line, which keeps them on the same clock. */
public final class AudioInput implements AutoCloseable {
    private static final double TAIL_SECONDS = 0.5;
    private static final int CHUNK_FRAMES = 1024;
    private static final int TIMEOUT_SECONDS = 5;

    private final FaultLog faults;
    private final TargetDataLine line;

    private AudioInput(Mixer mixer, int sampleRateHz) {
        faults = new FaultLog(SoundCards.nameOf(mixer));
        line = SoundCards.open(
                mixer, TargetDataLine.class, TargetDataLine::open, sampleRateHz, sampleRateHz / 2, faults);
    }

    /** The names of the devices that can record, with the system's default first. */
    public static List<String> names() {
        return SoundCards.supporting(TargetDataLine.class).stream()
                .map(SoundCards::nameOf)
                .toList();
    }

    public static AudioInput open(String name, int sampleRateHz) {
        return new AudioInput(SoundCards.named(TargetDataLine.class, name), sampleRateHz);
    }

    /** Records from before the action until half a second after it. Returns the left and the right channel. */
    public double[][] during(Runnable action) {
        AudioFormat format = line.getFormat();
        AtomicBoolean actionRunning = new AtomicBoolean(true);
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        line.flush();
        line.start();
        CompletableFuture<byte[]> recording =
                CompletableFuture.supplyAsync(() -> capture(actionRunning, begun), task -> {
                    Thread thread = new Thread(task, "tragus-recording");
                    thread.setDaemon(true);
                    thread.start();
                });
        try {
            begun.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
            action.run();
            actionRunning.set(false);
            return decode(
                    recording.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join(), format.getSampleSizeInBits() / 8);
        } catch (CompletionException e) {
            faults.log(Fault.LOST, "recording failed: " + e.getCause());
            throw new AudioException("the recording device stopped delivering sound");
        } finally {
            actionRunning.set(false);
            line.stop();
        }
    }

    @Override
    public void close() {
        line.close();
    }

    private byte[] capture(AtomicBoolean actionRunning, CompletableFuture<Boolean> begun) {
        ByteArrayOutputStream recorded = new ByteArrayOutputStream();
        byte[] chunk = new byte[CHUNK_FRAMES * line.getFormat().getFrameSize()];
        int tailChunks = (int) (TAIL_SECONDS * line.getFormat().getSampleRate() / CHUNK_FRAMES);
        while (actionRunning.get() || tailChunks-- > 0) {
            if (line.read(chunk, 0, chunk.length) < chunk.length) {
                throw new AudioException("the recording was cut short");
            }
            recorded.writeBytes(chunk);
            begun.complete(true);
        }
        return recorded.toByteArray();
    }

    private static double[][] decode(byte[] bytes, int sampleBytes) {
        double[][] channels = new double[2][bytes.length / sampleBytes / 2];
        for (int sample = 0; sample < 2 * channels[0].length; sample++) {
            int value = 0;
            for (int i = 0; i < sampleBytes; i++) {
                value = (value >>> 8) | (bytes[sample * sampleBytes + i] << 24);
            }
            channels[sample % 2][sample / 2] = value * 0x1.0p-31;
        }
        return channels;
    }
}
