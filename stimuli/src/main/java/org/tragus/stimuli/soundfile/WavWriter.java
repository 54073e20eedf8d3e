package org.tragus.stimuli.soundfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/** Writes 32-bit float stereo WAV, which holds samples beyond full scale without clipping them. */
public final class WavWriter {
    private static final int HEADER_BYTES = 58;
    private static final int FRAME_BYTES = 8;
    private static final short IEEE_FLOAT = 3;

    private final OutputStream out;
    private final ByteBuffer block = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
    private long framesLeft;

    /** Begins a file of {@code frames} frames, with a short comment unless that is empty. */
    public WavWriter(long frames, int sampleRateHz, String comment, OutputStream out) {
        this.out = out;
        framesLeft = frames;
        block.put(header(2, frames, sampleRateHz, comment));
    }

    /** All that precedes the interleaved samples in a float WAV file with any number of channels. */
    public static byte[] header(int channels, long frames, int sampleRateHz, String comment) {
        int frameBytes = channels * Float.BYTES;
        byte[] list = comment.isEmpty() ? new byte[0] : commentChunk(comment);
        long dataBytes = frames * frameBytes;
        BadInputException.require(
                dataBytes + HEADER_BYTES + list.length < 1L << 32, "a WAV file cannot hold more than 4 GB");
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES + list.length).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(UTF_8)).putInt((int) (dataBytes + header.capacity() - 8));
        header.put("WAVEfmt ".getBytes(UTF_8)).putInt(18).putShort(IEEE_FLOAT).putShort((short) channels);
        header.putInt(sampleRateHz).putInt(sampleRateHz * frameBytes);
        header.putShort((short) frameBytes).putShort((short) Float.SIZE).putShort((short) 0);
        header.put("fact".getBytes(UTF_8)).putInt(4).putInt((int) frames);
        header.put(list).put("data".getBytes(UTF_8)).putInt((int) dataBytes);
        return header.array();
    }

    public static void write(Stereo audio, OutputStream out) throws IOException {
        write(audio, "", out);
    }

    public static void write(Stereo audio, String comment, OutputStream out) throws IOException {
        WavWriter writer = new WavWriter(audio.frames(), audio.sampleRateHz(), comment, out);
        for (int frame = 0; frame < audio.frames(); frame++) {
            writer.put((float) audio.left()[frame], (float) audio.right()[frame]);
        }
    }

    public long framesLeft() {
        return framesLeft;
    }

    /** Adds a frame. The last frame flushes the buffer to the stream. */
    public void put(float left, float right) throws IOException {
        block.putLong(
                ((long) Float.floatToRawIntBits(right) << 32) | Integer.toUnsignedLong(Float.floatToRawIntBits(left)));
        if (--framesLeft == 0 || block.remaining() < FRAME_BYTES) {
            out.write(block.array(), 0, block.position());
            block.clear();
        }
    }

    private static byte[] commentChunk(String comment) {
        byte[] text = comment.getBytes(UTF_8);
        int padded = text.length / 2 * 2 + 2;
        ByteBuffer chunk = ByteBuffer.allocate(20 + padded).order(ByteOrder.LITTLE_ENDIAN);
        chunk.put("LIST".getBytes(UTF_8))
                .putInt(12 + padded)
                .put("INFOICMT".getBytes(UTF_8))
                .putInt(padded)
                .put(text);
        return chunk.array();
    }
}
