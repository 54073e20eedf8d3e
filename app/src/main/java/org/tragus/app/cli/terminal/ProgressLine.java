package org.tragus.app.cli.terminal;

import java.io.PrintWriter;
import org.tragus.stimuli.input.Progress;

/** A progress bar on one line of a terminal. It appears after a delay, and is erased when the work ends. */
public final class ProgressLine implements Progress, AutoCloseable {
    private static final int CELLS = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final String name;
    private final PrintWriter screen;
    private long nextDrawNanos;
    private int drawnWidth;

    public ProgressLine(String name, PrintWriter screen, long delayNanos) {
        this.name = name;
        this.screen = screen;
        nextDrawNanos = System.nanoTime() + delayNanos;
    }

    @Override
    public synchronized void at(double share) {
        if (System.nanoTime() - nextDrawNanos >= 0) {
            nextDrawNanos = System.nanoTime() + REDRAW_NANOS;
            int filled = (int) (CELLS * Math.max(0, Math.min(1, share)));
            String line =
                    name + " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + (int) (100 * share) + " %";
            drawnWidth = Math.max(drawnWidth, line.length());
            screen.print("\r" + line);
            screen.flush();
        }
    }

    /** Erases the bar, so that a message can be printed. The next progress report draws it again. */
    synchronized void erase() {
        if (drawnWidth > 0) {
            screen.print("\r" + " ".repeat(drawnWidth) + "\r");
            screen.flush();
            drawnWidth = 0;
        }
    }

    @Override
    public void close() {
        erase();
    }
}
