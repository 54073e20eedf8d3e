package org.tragus.hardware.tracker;

/** An open serial or MIDI port, read as a stream of bytes. */
interface Port extends AutoCloseable {
    /** Reads without waiting. Returns the number of bytes, which may be 0, or -1 once the device is gone. */
    int read(byte[] buffer);

    void setBaud(int baud);

    @Override
    void close();
}
