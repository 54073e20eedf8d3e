package org.tragus.protocols.format;

import java.util.List;
import org.tragus.protocols.key.Spelling;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.TextFile;

/** The published studies that come with Tragus, each a commented protocol. */
public final class Studies {
    private Studies() {}

    public static List<String> names() {
        return resource("index.txt").lines().toList();
    }

    public static String text(String name) {
        BadInputException.require(
                names().contains(name), "there is no bundled study \"{}\"{}", name, Spelling.advice(name, names()));
        return resource(name + ".yaml");
    }

    /** What the study measures and whose it is: the comment on its first line. */
    public static String summary(String name) {
        return text(name).lines().findFirst().orElseThrow().substring(1).strip();
    }

    private static String resource(String file) {
        return TextFile.resource(Studies.class, "/org/tragus/protocols/studies/" + file);
    }
}
