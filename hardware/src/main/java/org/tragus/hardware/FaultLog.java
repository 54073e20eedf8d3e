package org.tragus.hardware;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Logs the faults of one device, each kind at most five times a minute. The number left out is logged when that kind
 * recurs in a later minute, or on {@link #flush}. Logging locks and writes, so the audio thread must never call this.
 */
public final class FaultLog {
    private static final Logger LOGGER = Logger.getLogger("org.tragus.hardware");
    private static final int MAX_RECORDS_PER_MINUTE = 5;
    private static final long MINUTE_NANOS = 60_000_000_000L;

    /** The kinds are limited separately, so that a flood of one cannot hide another. */
    public enum Fault {
        FORMAT_REFUSED,
        UNDERRUN,
        GUARD_CUT,
        CORRUPT_FRAME,
        LOST,
        RECONNECT_FAILED,
        RECOVERED
    }

    private record Minute(long startNanos, long faults) {}

    private final String device;
    private final LongSupplier clockNanos;
    private final Map<Fault, Minute> minutes = new EnumMap<>(Fault.class);

    public FaultLog(String device) {
        this(device, System::nanoTime);
    }

    FaultLog(String device, LongSupplier clockNanos) {
        this.device = device;
        this.clockNanos = clockNanos;
    }

    public synchronized void log(Fault fault, String cause) {
        long now = clockNanos.getAsLong();
        Minute minute = minutes.getOrDefault(fault, new Minute(now, 0));
        if (now - minute.startNanos() >= MINUTE_NANOS) {
            writeOmitted(fault, minute);
            minute = new Minute(now, 0);
        }
        minutes.put(fault, new Minute(minute.startNanos(), minute.faults() + 1));
        if (minute.faults() < MAX_RECORDS_PER_MINUTE) {
            write(fault, cause);
        }
    }

    public synchronized void flush() {
        minutes.forEach(this::writeOmitted);
        minutes.clear();
    }

    private void writeOmitted(Fault fault, Minute minute) {
        if (minute.faults() > MAX_RECORDS_PER_MINUTE) {
            write(fault, (minute.faults() - MAX_RECORDS_PER_MINUTE) + " more within a minute were not logged");
        }
    }

    private void write(Fault fault, String cause) {
        LOGGER.log(fault == Fault.RECOVERED ? Level.INFO : Level.WARNING, device + ": " + fault + ": " + cause);
    }
}
