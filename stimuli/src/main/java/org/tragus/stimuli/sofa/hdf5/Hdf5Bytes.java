package org.tragus.stimuli.sofa.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.checksum.ChecksumUtils;
import java.io.ByteArrayOutputStream;

/** A growing piece of an HDF5 file, which is little-endian and has addresses of eight bytes. */
final class Hdf5Bytes {
    static final long UNDEFINED_ADDRESS = -1;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Appends each value as an integer of {@code width} bytes. */
    Hdf5Bytes number(int width, long... values) {
        for (long value : values) {
            for (int i = 0; i < width; i++) {
                bytes.write((int) (value >> (8 * i)));
            }
        }
        return this;
    }

    Hdf5Bytes text(String text) {
        return add(text.getBytes(UTF_8));
    }

    Hdf5Bytes add(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    Hdf5Bytes add(Hdf5Bytes more) {
        return add(more.array());
    }

    /** Appends a structure, and returns its address. */
    long place(Hdf5Bytes structure) {
        long address = size();
        add(structure);
        return address;
    }

    Hdf5Bytes paddedTo(int size) {
        return add(new byte[size - size()]);
    }

    Hdf5Bytes checksummed() {
        return number(4, hash(array()));
    }

    static int hash(byte[] bytes) {
        return ChecksumUtils.checksum(bytes);
    }

    int size() {
        return bytes.size();
    }

    byte[] array() {
        return bytes.toByteArray();
    }
}
