package org.tragus.hardware.tracker;

import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A port whose format is known, with the reports that came while that was being found out. */
record Connection(String port, Port link, int baud, FrameDecoder decoder, List<Connection.Timed> backlog) {
    private static final long POLL_NANOS = 1_000_000;
    private static final int IDLE_POLLS = 4;

    record Timed(TrackerFrame report, long nanos) {}

    /** Waits a few milliseconds at most. Gives 0 if nothing came, and -1 once the device is gone. */
    static int await(Port link, byte[] into) {
        int count = link.read(into);
        for (int polls = 0; count == 0 && polls < IDLE_POLLS; polls++) {
            LockSupport.parkNanos(POLL_NANOS);
            count = link.read(into);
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
