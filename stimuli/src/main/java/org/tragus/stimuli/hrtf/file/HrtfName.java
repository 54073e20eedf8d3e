package org.tragus.stimuli.hrtf.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;

/**
 * An HRTF's name, split into its file and the text of the selection that follows a #.
 *
 * @param choice empty if the name has none
 */
public record HrtfName(Path file, String choice) {
    private static final Pattern CHOICE = Pattern.compile("#([^#/\\\\=]*=[^/\\\\]*)$");

    /** Splits a name, unless a file exists whose name includes the # and what follows it. */
    public static HrtfName of(String name) {
        Path whole = UserPath.of(name);
        Matcher choice = CHOICE.matcher(name);
        return choice.find() && !Files.exists(whole)
                ? new HrtfName(UserPath.of(name.substring(0, choice.start())), choice.group(1))
                : new HrtfName(whole, "");
    }

    HrtfSelection selection() {
        return choice.isEmpty()
                ? HrtfSelection.NONE
                : BadInputException.naming(toString(), () -> HrtfSelection.parse(choice));
    }

    @Override
    public String toString() {
        return choice.isEmpty() ? file.toString() : file + "#" + choice;
    }
}
