package org.tragus.app.workflow;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.tragus.app.equipment.DeviceLog;
import org.tragus.app.equipment.Installation;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;

/** Turns an exception into a message for the user. An exception that is not expected is reported as a bug. */
public final class ErrorMessages {
    private ErrorMessages() {}

    public static boolean isBadInput(Throwable failure) {
        return failure instanceof BadInputException || failure instanceof InvalidPathException;
    }

    public static String message(Throwable failure) {
        if (isBadInput(failure) || DeviceLog.isDeviceFailure(failure) || failure instanceof StoreException) {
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
