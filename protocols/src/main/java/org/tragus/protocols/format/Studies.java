package org.tragus.protocols.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.tragus.stimuli.input.BadInputException;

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
        try (InputStream in =
                requireNonNull(Studies.class.getResourceAsStream("/org/tragus/protocols/studies/" + file))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
