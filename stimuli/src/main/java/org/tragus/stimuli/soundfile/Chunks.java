package org.tragus.stimuli.soundfile;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * Finds the chunks of a WAV or AIFF file, each of which is a name of four letters, a length and a body.
 *
 * @param asRelease010 whether the samples may run on into the next chunk, as they did in release 0.1.0
 */
record Chunks(FileBytes bytes, ByteOrder order, boolean asRelease010) {
    /** The position of the first chunk, after the file's own name, length and type. */
    static final int FIRST = 12;

    static final long MIN_PLACEHOLDER_LENGTH = 0x7eff_0000L;
    static final String CHUNK_AS_SOUND = "the tags that follow its samples were played as sound";

    private static final int MAX_CHUNKS = 10_000;
    private static final int HEADER_BYTES = 8;
    private static final int TAIL_BYTES = 4096;

    /** {@code start} is the position of the body, and {@code index} counts the chunks before this one. */
    record Chunk(String name, long start, long length, int index) {
        Chunk withLength(long newLength) {
            return new Chunk(name, start, newLength, index);
        }

        long end() {
            return start + length;
        }
    }

    Chunk first() throws IOException {
        return at(FIRST, 0);
    }

    Chunk after(Chunk chunk) throws IOException {
        BadInputException.require(
                chunk.index() < MAX_CHUNKS, "it has more than the limit of {} chunks; the file is damaged", MAX_CHUNKS);
        return at(next(chunk), chunk.index() + 1);
    }

    /**
     * Returns the sample chunk with its real length. A program that writes to a pipe cannot go back to fill that in,
     * and leaves a placeholder: all ones (FFmpeg), about 2 GB (SoX, arecord, GStreamer) or zero.
     */
    Chunk samples(Chunk stated, int emptyLength, Consumer<String> warnings) throws IOException {
        boolean fits = stated.length() <= bytes.size() - stated.start();
        boolean placeholder = stated.length() == 0xffffffffL
                || (stated.length() >= MIN_PLACEHOLDER_LENGTH && stated.length() <= 0x7f00_0008L)
                || (stated.length() >= 0x7fff_0000L && stated.length() <= 0x8000_0000L);
        if (placeholder && !fits) {
            return toEnd(stated, warnings);
        }
        if (!fits) {
            throw new EOFException();
        }
        if (stated.length() <= emptyLength
                && bytes.size() > stated.start() + emptyLength
                && !isChunk(stated.start() + emptyLength)) {
            warnings.accept("its header states no samples, as when a recording is interrupted or written to a pipe;"
                    + " it is read to its end");
            return toEnd(stated, warnings);
        }
        return stated;
    }

    /** Warns if what follows the samples may be more sound, as when a recorder stopped before it updated the header. */
    void checkAfter(Chunk samples, Consumer<String> warnings) throws IOException {
        Chunk chunk = samples;
        while (chunk.index() < MAX_CHUNKS && isChunk(next(chunk))) {
            chunk = after(chunk);
            if (chunk.name().equals(samples.name())) {
                warnings.accept("it has a second chunk of samples, which is left out");
                return;
            }
        }
        long stray = bytes.size() - next(chunk);
        String start = bytes.text(next(chunk), TAIL_BYTES);
        boolean padding = stray <= TAIL_BYTES && start.chars().allMatch(letter -> letter == 0);
        if (chunk.equals(samples) && stray > 0 && !padding && !start.startsWith("TAG") && !start.startsWith("ID3")) {
            warnings.accept(leftOut(stray));
        }
    }

    boolean isLast(Chunk chunk) throws IOException {
        return !isChunk(next(chunk));
    }

    static String leftOut(long strayBytes) {
        return "it goes on for " + Numbers.count(strayBytes, "byte")
                + " after the samples that its header states, and that part is left out";
    }

    /** Extends the chunk to the end of the file, or to the list of tags that GStreamer puts there. */
    private Chunk toEnd(Chunk stated, Consumer<String> warnings) throws IOException {
        long from = Math.max(stated.start(), bytes.size() - TAIL_BYTES);
        String tail = bytes.text(from, TAIL_BYTES);
        int list = tail.lastIndexOf("LIST");
        boolean tagged = list >= 0
                && tail.startsWith("INFO", list + HEADER_BYTES)
                && bytes.size() - at(from + list, 0).end() <= 1
                && isChunk(from + list);
        if (tagged && asRelease010) {
            warnings.accept(CHUNK_AS_SOUND);
        }
        return stated.withLength((tagged && !asRelease010 ? from + list : bytes.size()) - stated.start());
    }

    /** A body of odd length is followed by a byte of padding, which some programs forget. */
    private long next(Chunk chunk) throws IOException {
        boolean padded = chunk.length() % 2 == 1 && (isChunk(chunk.end() + 1) || !isChunk(chunk.end()));
        return chunk.end() + (padded ? 1 : 0);
    }

    private boolean isChunk(long position) throws IOException {
        return position + HEADER_BYTES <= bytes.size()
                && bytes.text(position, 4).matches("[ -~]{4}")
                && at(position, 0).end() <= bytes.size();
    }

    private Chunk at(long position, int index) throws IOException {
        long length = Integer.toUnsignedLong(bytes.take(position + 4, 4, order).getInt());
        return new Chunk(bytes.text(position, 4), position + HEADER_BYTES, length, index);
    }
}
