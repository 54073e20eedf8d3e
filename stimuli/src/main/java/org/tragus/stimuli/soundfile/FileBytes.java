package org.tragus.stimuli.soundfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a sound file by position. Position 0 lies after any ID3 tag, which some programs put in front. */
final class FileBytes implements Closeable {
    private static final int ID3_HEADER_BYTES = 10;

    private final SeekableByteChannel channel;
    private long origin;
    private long size;

    FileBytes(Path file) throws IOException {
        size = Files.size(file);
        channel = Files.newByteChannel(file);
    }

    /** Moves position 0 past an ID3v2 tag, and says whether there was one. */
    boolean skipId3Tag() throws IOException {
        if (!text(0, 3).equals("ID3")) {
            return false;
        }
        ByteBuffer header = take(0, ID3_HEADER_BYTES, ByteOrder.BIG_ENDIAN);
        long length = 0;
        for (int i = 6; i < ID3_HEADER_BYTES; i++) {
            length = (length << 7) | (header.get(i) & 0x7f);
        }
        boolean hasFooter = (header.get(5) & 0x10) != 0;
        origin = Math.min(size, length + (hasFooter ? 2L : 1L) * ID3_HEADER_BYTES);
        size -= origin;
        return true;
    }

    long size() {
        return size;
    }

    /** Reads exactly {@code count} bytes, or throws {@link EOFException}. */
    ByteBuffer take(long position, int count, ByteOrder order) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count).order(order);
        channel.position(origin + Math.min(position, size));
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    /** Reads bytes as Latin-1 text, which is shorter if the file ends first. */
    String text(long position, int count) throws IOException {
        int available = (int) Math.max(0, Math.min(count, size - position));
        return new String(take(position, available, ByteOrder.BIG_ENDIAN).array(), ISO_8859_1);
    }

    /** Streams the bytes from a position on. The stream is valid until another method of this class is called. */
    InputStream from(long position) throws IOException {
        return new BufferedInputStream(Channels.newInputStream(channel.position(origin + Math.min(position, size))));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
