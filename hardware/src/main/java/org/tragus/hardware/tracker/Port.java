package org.tragus.hardware.tracker;

/** An open port. */
interface Port extends AutoCloseable {
    /** Never waits. Gives 0 if nothing has come, and -1 once the device is gone. */
    int read(byte[] into);

    void setBaud(int baud);

    @Override
    void close();
}
