package org.tragus.app.workflow;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.tragus.app.equipment.Installation;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.tracker.TrackerException;
import org.tragus.protocols.session.SessionFailedException;
import org.tragus.protocols.session.SpoiltTrialException;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;

/** Words what went wrong for a user. */
public final class ErrorMessages {
    private ErrorMessages() {}

    public static boolean isBadInput(Throwable failure) {
        return failure instanceof BadInputException || failure instanceof InvalidPathException;
    }

    public static String message(Throwable failure) {
        if (isBadInput(failure)
                || failure instanceof AudioException
                || failure instanceof TrackerException
                || failure instanceof SessionFailedException
                || failure instanceof SpoiltTrialException
                || failure instanceof StoreException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "tragus: out of memory; allow more with "
                    + (Installation.isPackaged() ? "JAVA_TOOL_OPTIONS" : "TRAGUS_JAVA_OPTIONS") + "=-Xmx4g";
        }
        return failure instanceof UncheckedIOException e
                ? "tragus: cannot write: " + requireNonNull(e.getCause()).getMessage()
                : "tragus: an unexpected error, which is a bug in Tragus: " + failure.getMessage()
                        + "; --debug shows where";
    }
}
