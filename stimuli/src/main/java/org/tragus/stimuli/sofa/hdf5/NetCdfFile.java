package org.tragus.stimuli.sofa.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Writes the part of netCDF-4 that SOFA needs, after the HDF5 File Format Specification 3.0. It is done here because
 * libmysofa refuses what jHDF writes, and the native HDF5 bindings do not cover every platform.
 */
public final class NetCdfFile {
    private static final int SUPERBLOCK_BYTES = 48;
    private static final int MAX_TEXT_BYTES = 3900;
    private static final int GLOBAL_HEAP_BYTES = 4096;
    private static final int DATASPACE = 1;
    private static final int LINK_INFO = 2;
    private static final int DATATYPE = 3;
    private static final int FILL_VALUE = 5;
    private static final int LAYOUT = 8;
    private static final int GROUP_INFO = 10;
    private static final int ATTRIBUTE = 12;
    private static final int ATTRIBUTE_INFO = 21;
    private static final int FLOAT_TYPE = 0x11;
    private static final int STRING_TYPE = 0x13;
    private static final int REFERENCE_TYPE = 0x17;
    private static final int VARIABLE_LENGTH_TYPE = 0x19;

    private final Hdf5Bytes file = new Hdf5Bytes().paddedTo(SUPERBLOCK_BYTES);
    private final Map<String, Long> addresses = new LinkedHashMap<>();
    private final String dimensions;
    private final int[] sizes;
    private final long references;

    /** Each letter of {@code dimensions} names a dimension, whose size is at the same index of {@code sizes}. */
    public NetCdfFile(String dimensions, int... sizes) {
        this.dimensions = dimensions;
        this.sizes = sizes.clone();
        Hdf5Bytes heap = new Hdf5Bytes().text("GCOL").number(4, 1).number(8, GLOBAL_HEAP_BYTES);
        for (int i = 0; i < sizes.length; i++) {
            String name = dimensions.substring(i, i + 1);
            String notice =
                    String.format(Locale.ROOT, "This is a netCDF dimension but not a netCDF variable.%10d\0", sizes[i]);
            long address = file.place(header(dataset(name, Hdf5Bytes.UNDEFINED_ADDRESS)
                    .add(message(ATTRIBUTE, text("CLASS", "DIMENSION_SCALE\0")))
                    .add(message(ATTRIBUTE, text("NAME", notice)))));
            addresses.put(name, address);
            heap.number(2, i + 1L, 1).number(4, 0).number(8, 8, address);
        }
        references = file.place(
                heap.number(8, 0, (long) GLOBAL_HEAP_BYTES - heap.size()).paddedTo(GLOBAL_HEAP_BYTES));
    }

    /** {@code shape} has a letter for each dimension, and {@code attributes} alternates names and short values. */
    public void variable(String name, String shape, double[] values, String... attributes) {
        long data = file.size();
        Arrays.stream(values).forEach(value -> file.number(8, Double.doubleToLongBits(value)));
        Hdf5Bytes list = new Hdf5Bytes();
        shape.chars()
                .forEach(letter -> list.number(4, 1).number(8, references).number(4, dimensions.indexOf(letter) + 1L));
        Hdf5Bytes listsOfReferences = new Hdf5Bytes().number(4, VARIABLE_LENGTH_TYPE, 16, REFERENCE_TYPE, 8);
        Hdf5Bytes messages = dataset(shape, data)
                .add(message(
                        ATTRIBUTE, attribute("DIMENSION_LIST", listsOfReferences, dataspace(shape.length()), list)));
        for (int i = 0; i < attributes.length; i += 2) {
            messages.add(message(ATTRIBUTE, text(attributes[i], attributes[i + 1])));
        }
        addresses.put(name, file.place(header(messages)));
    }

    /** Writes the whole file. A long attribute keeps its first 3,900 bytes, which is the most that libmysofa reads. */
    public void write(Map<String, String> globalAttributes, OutputStream out) throws IOException {
        Map<String, Hdf5Bytes> links = new LinkedHashMap<>();
        addresses.forEach((name, address) -> links.put(
                name,
                new Hdf5Bytes()
                        .number(1, 1, 4)
                        .number(8, links.size())
                        .number(1, name.length())
                        .text(name)
                        .number(8, address)));
        Map<String, Hdf5Bytes> attributes = new LinkedHashMap<>();
        globalAttributes.forEach((name, value) -> attributes.put(name, text(name, value)));
        Hdf5Bytes linkInfo =
                new Hdf5Bytes().number(1, 0, 1).number(8, links.size()).add(DenseStorage.LINKS.write(links, file));
        Hdf5Bytes attributeInfo = new Hdf5Bytes().number(1, 0, 0).add(DenseStorage.ATTRIBUTES.write(attributes, file));
        long root = file.place(header(message(LINK_INFO, linkInfo)
                .add(message(GROUP_INFO, new Hdf5Bytes().number(1, 0, 0)))
                .add(message(ATTRIBUTE_INFO, attributeInfo))));
        out.write(new Hdf5Bytes()
                .number(1, 0x89)
                .text("HDF\r\n\u001a\n")
                .number(1, 2, 8, 8, 0)
                .number(8, 0, Hdf5Bytes.UNDEFINED_ADDRESS, file.size(), root)
                .checksummed()
                .array());
        out.write(file.array(), SUPERBLOCK_BYTES, file.size() - SUPERBLOCK_BYTES);
    }

    private Hdf5Bytes dataset(String shape, long data) {
        long[] lengths = shape.chars()
                .mapToLong(letter -> sizes[dimensions.indexOf(letter)])
                .toArray();
        // This datatype is the little-endian double of IEEE 754.
        Hdf5Bytes doubles = new Hdf5Bytes()
                .number(1, FLOAT_TYPE, 0x20, 63, 0)
                .number(4, 8)
                .number(2, 0, 64)
                .number(1, 52, 11, 0, 52)
                .number(4, 1023);
        long bytes = Arrays.stream(lengths).reduce(8, Math::multiplyExact);
        return message(DATASPACE, dataspace(lengths))
                .add(message(DATATYPE, doubles))
                .add(message(FILL_VALUE, new Hdf5Bytes().number(1, 3, 0x0a)))
                .add(message(LAYOUT, new Hdf5Bytes().number(1, 3, 1).number(8, data, bytes)));
    }

    private static Hdf5Bytes dataspace(long... lengths) {
        return new Hdf5Bytes()
                .number(1, 2, lengths.length, 0, lengths.length == 0 ? 0 : 1)
                .number(8, lengths);
    }

    private static Hdf5Bytes text(String name, String value) {
        ByteBuffer fitting = ByteBuffer.allocate(MAX_TEXT_BYTES);
        UTF_8.newEncoder().encode(CharBuffer.wrap(value), fitting, true);
        byte[] bytes = Arrays.copyOf(fitting.array(), Math.max(1, fitting.position()));
        return attribute(
                name, new Hdf5Bytes().number(4, STRING_TYPE, bytes.length), dataspace(), new Hdf5Bytes().add(bytes));
    }

    private static Hdf5Bytes attribute(String name, Hdf5Bytes type, Hdf5Bytes dataspace, Hdf5Bytes value) {
        return new Hdf5Bytes()
                .number(1, 3, 0)
                .number(2, name.length() + 1L, type.size(), dataspace.size())
                .number(1, 0)
                .text(name + "\0")
                .add(type)
                .add(dataspace)
                .add(value);
    }

    private static Hdf5Bytes message(int type, Hdf5Bytes body) {
        return new Hdf5Bytes()
                .number(1, type)
                .number(2, body.size())
                .number(1, 0)
                .add(body);
    }

    private static Hdf5Bytes header(Hdf5Bytes messages) {
        return new Hdf5Bytes()
                .text("OHDR")
                .number(1, 2, 2)
                .number(4, messages.size())
                .add(messages)
                .checksummed();
    }
}
