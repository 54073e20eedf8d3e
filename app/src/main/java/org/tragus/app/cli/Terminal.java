package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;
import org.tragus.hardware.audio.AudioException;
import org.tragus.results.store.StoreException;
import org.tragus.stimuli.input.BadInputException;

/** The two output streams, in UTF-8 whatever the locale, and the way that errors are worded on them. */
final class Terminal {
    private final OutputStream data;
    private final PrintWriter out;
    private final PrintWriter err;
    private @Nullable Exception reported;

    Terminal(OutputStream data, OutputStream messages) {
        this.data = data;
        out = new PrintWriter(data, true, UTF_8);
        err = new PrintWriter(messages, true, UTF_8);
    }

    /** Standard output as a stream whose failures, such as a full disk, are not swallowed. */
    OutputStream data() {
        return data;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void print(String line) {
        out.println(line);
    }

    void say(String message) {
        err.println(message);
    }

    void warn(String warning) {
        say("warning: " + warning);
    }

    /** Says what went wrong, once, and gives the exit status for it. */
    int report(Exception failure, boolean debug) {
        if (debug) {
            failure.printStackTrace(err);
        }
        boolean badInput = failure instanceof BadInputException || failure instanceof InvalidPathException;
        if (!failure.equals(reported)) {
            reported = failure;
            if (badInput || failure instanceof AudioException || failure instanceof StoreException) {
                say(String.valueOf(failure.getMessage()));
            } else if (failure instanceof UncheckedIOException e) {
                say("tragus: cannot write: " + requireNonNull(e.getCause()).getMessage());
            } else {
                say("tragus: an unexpected error, which is a bug in Tragus: " + failure.getMessage()
                        + "; --debug shows where");
            }
        }
        return badInput ? Main.BAD_INPUT : Main.FAILED;
    }
}
