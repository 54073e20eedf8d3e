package org.tragus.stimuli.sofa.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;

/**
 * Named messages in HDF5's "dense" form: a fractal heap of one block, indexed by a B-tree of one leaf. libmysofa finds a
 * group's links, and attributes longer than 64 bytes, nowhere else.
 */
enum DenseStorage {
    LINKS(5, 4, 11),
    ATTRIBUTES(8, 5, 17);

    private static final int HEAP_HEADER_BYTES = 146;
    private static final int MAX_BLOCK_BYTES = 65_536;
    private static final int MAX_MESSAGE_BYTES = 4096;
    private static final int LEAF_BYTES = 1024;
    private static final int TABLE_WIDTH = 4;
    private static final int SPLIT_PERCENT = 100;
    private static final int MERGE_PERCENT = 40;

    private final int treeType;
    private final int offsetBytes;
    private final int recordBytes;

    DenseStorage(int treeType, int offsetBytes, int recordBytes) {
        this.treeType = treeType;
        this.offsetBytes = offsetBytes;
        this.recordBytes = recordBytes;
    }

    /** Appends the heap and the B-tree, and returns their addresses in the form that an object header holds. */
    Hdf5Bytes write(Map<String, Hdf5Bytes> messages, Hdf5Bytes file) {
        long heap = file.size();
        Hdf5Bytes block =
                new Hdf5Bytes().text("FHDB").number(1, 0).number(8, heap).number(offsetBytes, 0);
        Map<Integer, Hdf5Bytes> records = new TreeMap<>(Integer::compareUnsigned);
        messages.forEach((name, message) -> {
            int hash = Hdf5Bytes.hash(name.getBytes(UTF_8));
            Hdf5Bytes id = new Hdf5Bytes()
                    .number(1, 0)
                    .number(offsetBytes, block.place(message))
                    .number(2, message.size());
            records.put(
                    hash,
                    this == LINKS
                            ? new Hdf5Bytes().number(4, hash).add(id)
                            : id.number(1, 0).number(4, records.size(), hash));
        });
        // A reader that walks the block stops at the zeros after the last message.
        int blockBytes = Math.max(512, 2 * Integer.highestOneBit(block.size() + 8));
        long none = Hdf5Bytes.UNDEFINED_ADDRESS;
        file.add(new Hdf5Bytes()
                .text("FRHP")
                .number(1, 0)
                .number(2, offsetBytes + 3L, 0)
                .number(1, 0)
                .number(4, MAX_MESSAGE_BYTES)
                .number(8, 0, none, 0, none) // There are no huge objects, and no free space is tracked.
                .number(8, blockBytes, blockBytes, 0, messages.size()) // One block holds the managed objects.
                .number(8, 0, 0, 0, 0) // These are the sizes and counts of huge and tiny objects.
                .number(2, TABLE_WIDTH)
                .number(8, blockBytes, MAX_BLOCK_BYTES)
                .number(2, 8L * offsetBytes, 1)
                .number(8, heap + HEAP_HEADER_BYTES)
                .number(2, 0)
                .checksummed());
        file.add(block.paddedTo(blockBytes));
        Hdf5Bytes leaf = new Hdf5Bytes().text("BTLF").number(1, 0, treeType);
        records.values().forEach(leaf::add);
        long root = file.place(leaf.checksummed().paddedTo(LEAF_BYTES));
        long tree = file.place(new Hdf5Bytes()
                .text("BTHD")
                .number(1, 0, treeType)
                .number(4, LEAF_BYTES)
                .number(2, recordBytes, 0)
                .number(1, SPLIT_PERCENT, MERGE_PERCENT)
                .number(8, root)
                .number(2, records.size())
                .number(8, records.size())
                .checksummed());
        return new Hdf5Bytes().number(8, heap, tree);
    }
}
