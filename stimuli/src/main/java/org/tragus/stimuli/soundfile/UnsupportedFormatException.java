package org.tragus.stimuli.soundfile;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** The file has a known format that is not read, but that another program can convert. */
final class UnsupportedFormatException extends BadInputException {
    /** Converts to floats, which keep the samples that a lossy decoder puts beyond full scale. */
    private static final String FFMPEG = "ffmpeg -i {} -c:a pcm_f32le {}";

    private final String command;

    UnsupportedFormatException(String format) {
        this(format, FFMPEG);
    }

    /** {@code command} has a {@code {}} for the file and another for the result. */
    UnsupportedFormatException(String format, String command) {
        super("this is " + format + ", which Tragus does not read");
        this.command = command;
    }

    /** The command that converts this file to a new one beside it. */
    String commandFor(Path file) {
        String name = file.toString();
        String stem = name.replaceFirst("\\.[^./\\\\]*$", "");
        String result = stem + ".wav";
        for (int copy = 2; Files.exists(Path.of(result)); copy++) {
            result = stem + "-" + copy + ".wav";
        }
        return Numbers.fill(command, quoted(name), quoted(result));
    }

    /** Double quotes work in every system's shell, but only single ones keep a Unix shell from expanding a name. */
    private static String quoted(String name) {
        if (name.matches("[\\p{L}\\p{N}_./:-]+")) {
            return name;
        }
        return name.matches("[^$`\"!]*") ? '"' + name + '"' : "'" + name.replace("'", "'\\''") + "'";
    }
}
