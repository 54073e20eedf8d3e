package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;
import org.tragus.app.machine.MachineSettings;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.tracker.TrackerException;
import org.tragus.protocols.session.SessionFailed;
import org.tragus.results.store.StoreException;
import org.tragus.stimuli.input.BadInputException;

/** A command's surroundings: the standard streams, in UTF-8 whatever the locale, and the machine's settings. */
final class Terminal {
    private final BufferedReader in;
    private final MachineSettings settings;
    private final OutputStream data;
    private final PrintWriter out;
    private final PrintWriter err;
    private @Nullable Exception reported;

    Terminal(InputStream typed, OutputStream data, OutputStream messages, MachineSettings settings) {
        in = new BufferedReader(new InputStreamReader(typed, UTF_8));
        this.settings = settings;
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

    MachineSettings settings() {
        return settings;
    }

    /** Asks, and waits for a line. */
    String ask(String question) {
        err.print(question + " ");
        err.flush();
        try {
            String line = in.readLine();
            if (line == null) {
                throw new BadInputException("\nthe input ended before the question was answered");
            }
            return line.strip();
        } catch (IOException e) {
            throw new BadInputException("\nthe input cannot be read", e);
        }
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
            if (badInput
                    || failure instanceof AudioException
                    || failure instanceof TrackerException
                    || failure instanceof SessionFailed
                    || failure instanceof StoreException) {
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
