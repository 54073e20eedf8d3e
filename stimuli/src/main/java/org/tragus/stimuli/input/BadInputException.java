package org.tragus.stimuli.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Something that the user gave cannot be used. The message says where, what, and how to mend it. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Describes a failure to read or write a file in plain words, without the name of an exception. */
    public static BadInputException about(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (Files.isDirectory(file)) {
            reason = "this is a folder, not a file";
        } else if (cause instanceof FileSystemException failure) {
            reason = String.valueOf(failure.getReason());
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return new BadInputException(file + ": " + reason, cause);
    }

    /** Throws unless {@code condition} holds. The message is made by {@link Numbers#fill}. */
    public static void require(boolean condition, String template, Object... arguments) {
        if (!condition) {
            throw new BadInputException(Numbers.fill(template, arguments));
        }
    }

    /** Runs the reader, and prefixes any error message with {@code place}, which is a flag, a file or a key. */
    public static <T> T naming(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }
}
