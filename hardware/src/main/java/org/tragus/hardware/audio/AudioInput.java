package org.tragus.hardware.audio;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.TargetDataLine;

/** Two microphones on one stereo line, which keeps them on the same clock. */
public final class AudioInput implements AutoCloseable {
    private static final double AFTER_SECONDS = 0.5;

    private final TargetDataLine line;

    private AudioInput(TargetDataLine line) {
        this.line = line;
    }

    /** The names of the devices that can record, with the system's default first. */
    public static List<String> names() {
        return SoundCards.with(TargetDataLine.class).stream()
                .map(SoundCards::nameOf)
                .toList();
    }

    public static AudioInput open(String name, int sampleRateHz) {
        return new AudioInput(SoundCards.open(
                SoundCards.named(TargetDataLine.class, name),
                TargetDataLine.class,
                TargetDataLine::open,
                sampleRateHz,
                sampleRateHz / 2));
    }

    /** Records from before the action until a little after it. Gives the left and the right channel. */
    public double[][] during(Runnable action) {
        AudioFormat format = line.getFormat();
        AtomicBoolean acting = new AtomicBoolean(true);
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        line.flush();
        line.start();
        CompletableFuture<byte[]> recording = CompletableFuture.supplyAsync(() -> capture(acting, begun), task -> {
            Thread thread = new Thread(task, "tragus-recording");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            begun.orTimeout(5, TimeUnit.SECONDS).join();
            action.run();
            acting.set(false);
            return decode(recording.orTimeout(5, TimeUnit.SECONDS).join(), format.getSampleSizeInBits() / 8);
        } catch (CompletionException e) {
            throw new AudioException("the recording device stopped delivering sound");
        } finally {
            acting.set(false);
            line.stop();
        }
    }

    @Override
    public void close() {
        line.close();
    }

    private byte[] capture(AtomicBoolean acting, CompletableFuture<Boolean> begun) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] piece = new byte[1024 * line.getFormat().getFrameSize()];
        int piecesAfter = (int) (AFTER_SECONDS * line.getFormat().getSampleRate() / 1024);
        while (acting.get() || piecesAfter-- > 0) {
            if (line.read(piece, 0, piece.length) < piece.length) {
                throw new AudioException("the recording was cut short");
            }
            all.writeBytes(piece);
            begun.complete(true);
        }
        return all.toByteArray();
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
