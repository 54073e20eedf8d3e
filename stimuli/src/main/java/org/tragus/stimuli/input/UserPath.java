package org.tragus.stimuli.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Converts between paths and the text that users type. */
public final class UserPath {
    private UserPath() {}

    /** Resolves a path. ~/ is the home folder, and backslashes separate folders unless a file really has that name. */
    public static Path of(String text, Path from) {
        try {
            if (text.contains("\\") && Files.exists(from.resolve(text))) {
                return from.resolve(text);
            }
            String plain = text.replace('\\', '/');
            return from.resolve(plain.startsWith("~/") ? System.getProperty("user.home") + plain.substring(1) : plain);
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + text + "\" cannot be a file's name here: " + e.getReason(), e);
        }
    }

    /** Resolves a path against the current folder. */
    public static Path of(String text) {
        return of(text, Path.of(""));
    }

    /** The path for display, with ~ for the home folder. */
    public static String brief(Path file) {
        Path home = Path.of(System.getProperty("user.home"));
        return file.startsWith(home) && home.getNameCount() > 0
                ? Path.of("~").resolve(home.relativize(file)).toString()
                : file.toString();
    }
}
