package org.tragus.stimuli.testing;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** What a test needs from outside the checkout. Without it the test is skipped, and with CI=true it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    public static Path projectRoot() {
        return Path.of(System.getProperty("tragus.root", "..")).toAbsolutePath().normalize();
    }

    /** A file or folder of the reference material beside the checkout. */
    public static Path shared(String relative) {
        Path path = projectRoot().resolveSibling("shared").resolve(relative);
        need(Files.exists(path), "../shared/" + relative + " is missing");
        return path;
    }

    public static JsonObject reference(String name) {
        try {
            return JsonParser.parseString(Files.readString(shared("reference/" + name)))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void programs(String... names) {
        for (String name : names) {
            need(
                    Pattern.compile(File.pathSeparator)
                            .splitAsStream(System.getenv("PATH"))
                            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                    name + " is not installed; .ci/run lists the packages");
        }
    }

    public static void need(boolean present, String reason) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError(reason);
        }
        Assumptions.assumeTrue(present, reason);
        // .ci/without-prerequisites sets this, to show that the tests pass on a machine that has none of them.
        Assumptions.assumeFalse(
                "true".equals(System.getenv("TRAGUS_HIDE_PREREQUISITES")), "every prerequisite is hidden");
    }
}
