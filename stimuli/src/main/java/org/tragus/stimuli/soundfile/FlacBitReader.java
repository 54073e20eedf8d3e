package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.IntStream;

/** Reads bits, the most significant first, and keeps FLAC's CRC-16 of the bytes that it has consumed. */
final class FlacBitReader {
    private static final int[] CRC = IntStream.range(0, 256)
            .map(value -> IntStream.range(0, 8)
                    .reduce(value << 8, (crc, bit) -> ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x8005)) & 0xffff))
            .toArray();

    private static final int ID3V1_BYTES = 128;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 14];
    private int filled;
    private int used;
    private long held;
    private int heldBits;
    private int crc;

    FlacBitReader(InputStream in) {
        this.in = in;
    }

    /** Reads an unsigned number of at most 56 bits. */
    long unsigned(int bits) throws IOException {
        while (heldBits < bits) {
            fetch();
        }
        heldBits -= bits;
        return (held >>> heldBits) & ((1L << bits) - 1);
    }

    int unsignedInt(int bits) throws IOException {
        return (int) unsigned(bits);
    }

    long signed(int bits) throws IOException {
        return bits == 0 ? 0 : unsigned(bits) << (64 - bits) >> (64 - bits);
    }

    /** Reads a unary number: the count of zeros before the next one. */
    long unary() throws IOException {
        long zeros = 0;
        while ((held & ((1L << heldBits) - 1)) == 0) {
            zeros += heldBits;
            heldBits = 0;
            fetch();
        }
        int after = 63 - Long.numberOfLeadingZeros(held & ((1L << heldBits) - 1));
        zeros += heldBits - after - 1;
        heldBits = after;
        return zeros;
    }

    /** Consumes the padding and the checksum that end a frame, and returns whether the checksum matches. */
    boolean endFrame() throws IOException {
        heldBits = 0;
        unsigned(16);
        return crc == 0;
    }

    /** Whether the stream ends here, between two frames. An ID3v1 tag, which begins with T, may follow it. */
    boolean atEnd() throws IOException {
        return !refill() || (buffer[used] == 'T' && filled - used + in.available() == ID3V1_BYTES);
    }

    /** Whether the next byte, between two frames, can begin a frame. */
    boolean atFrame() throws IOException {
        return refill() && buffer[used] == (byte) 0xff;
    }

    private boolean refill() throws IOException {
        if (used == filled) {
            used = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return filled > 0;
    }

    private void fetch() throws IOException {
        if (!refill()) {
            throw new EOFException();
        }
        int next = Byte.toUnsignedInt(buffer[used++]);
        crc = ((crc << 8) & 0xffff) ^ CRC[(crc >> 8) ^ next];
        held = (held << 8) | next;
        heldBits += 8;
    }
}
