package org.tragus.hardware.tracker;

import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A port whose format is known, with the frames that arrived while the format was being detected. */
record Connection(String portName, Port port, int baud, FrameDecoder decoder, List<Connection.TimedFrame> backlog) {
    private static final long POLL_NANOS = 1_000_000;
    private static final int MAX_IDLE_POLLS = 4;

    record TimedFrame(TrackerFrame frame, long nanos) {}

    /** Reads, waiting a few milliseconds at most. Returns the number of bytes, or -1 once the device is gone. */
    static int readBriefly(Port port, byte[] buffer) {
        int count = port.read(buffer);
        for (int polls = 0; count == 0 && polls < MAX_IDLE_POLLS; polls++) {
            LockSupport.parkNanos(POLL_NANOS);
            count = port.read(buffer);
        }
        return count;
    }

    static void feed(FrameDecoder decoder, byte[] bytes, int count, FrameDecoder.Sink sink) {
        if (count == 0) {
            decoder.idle(sink);
        }
        for (int i = 0; i < count; i++) {
            decoder.accept(Byte.toUnsignedInt(bytes[i]), sink);
        }
    }
}
