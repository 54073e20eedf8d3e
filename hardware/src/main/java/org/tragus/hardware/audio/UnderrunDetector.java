package org.tragus.hardware.audio;

/**
 * Compares the frames written with the clock. Java reports neither an underrun nor a device that has vanished. After an
 * underrun, writing has fallen behind by more than the buffer; after a device vanishes, writing no longer blocks.
 */
final class UnderrunDetector {
    /** What the latest write shows. */
    enum Verdict {
        STEADY,
        UNDERRUN,
        VANISHED
    }

    /** The clocks of the card and the computer differ in rate by less than this fraction. */
    private static final double MAX_DRIFT = 0.001;
    /** A device has vanished if it takes samples in less than this fraction of their duration. */
    private static final double MIN_TIME_RATIO = 0.3;

    private final double bufferSeconds;
    private double minLag;
    private double windowStartWritten;
    private double windowStartClock;
    private double lastClock;

    UnderrunDetector(double bufferSeconds) {
        this.bufferSeconds = bufferSeconds;
    }

    /** Judges the latest write. Both times count from the start of the line. */
    Verdict after(double writtenSeconds, double clockSeconds) {
        double lag = clockSeconds - writtenSeconds;
        minLag = Math.min(lag, minLag + MAX_DRIFT * (clockSeconds - lastClock));
        lastClock = clockSeconds;
        if (lag - minLag > bufferSeconds) {
            minLag = lag;
            return Verdict.UNDERRUN;
        }
        if (writtenSeconds - windowStartWritten < 4 * bufferSeconds + 0.5) {
            return Verdict.STEADY;
        }
        boolean tooFast = clockSeconds - windowStartClock < MIN_TIME_RATIO * (writtenSeconds - windowStartWritten);
        windowStartWritten = writtenSeconds;
        windowStartClock = clockSeconds;
        return tooFast ? Verdict.VANISHED : Verdict.STEADY;
    }
}
