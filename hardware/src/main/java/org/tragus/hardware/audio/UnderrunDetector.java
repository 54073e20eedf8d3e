package org.tragus.hardware.audio;

/**
 * Compares the frames written with the clock. Java reports neither an underrun nor a device that has vanished: after
 * the one, writing has fallen behind by more than the buffer; after the other, it no longer waits at all.
 */
final class UnderrunDetector {
    /** What the latest write shows. */
    enum Verdict {
        STEADY,
        UNDERRUN,
        VANISHED
    }

    /** More than any two crystals differ by. */
    private static final double DRIFT = 0.001;

    private final double bufferSeconds;
    private double leastLag;
    private double markWritten;
    private double markClock;
    private double lastClock;

    UnderrunDetector(double bufferSeconds) {
        this.bufferSeconds = bufferSeconds;
    }

    /** Both times count from the start of the line. */
    Verdict after(double writtenSeconds, double clockSeconds) {
        double lag = clockSeconds - writtenSeconds;
        leastLag = Math.min(lag, leastLag + DRIFT * (clockSeconds - lastClock));
        lastClock = clockSeconds;
        if (lag - leastLag > bufferSeconds) {
            leastLag = lag;
            return Verdict.UNDERRUN;
        }
        if (writtenSeconds - markWritten < 4 * bufferSeconds + 0.5) {
            return Verdict.STEADY;
        }
        boolean racing = clockSeconds - markClock < 0.3 * (writtenSeconds - markWritten);
        markWritten = writtenSeconds;
        markClock = clockSeconds;
        return racing ? Verdict.VANISHED : Verdict.STEADY;
    }
}
