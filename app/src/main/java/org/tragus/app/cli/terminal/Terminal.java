package org.tragus.app.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.app.workflow.Questions;
import org.tragus.app.workflow.SessionLauncher;
import org.tragus.protocols.session.Journal;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;

/** A command's surroundings: the standard streams, in UTF-8 whatever the locale, and the machine's settings. */
public final class Terminal implements SessionLauncher.Watcher, Questions {
    private final BufferedReader in;
    private final MachineSettings settings;
    private final OutputStream data;
    private final PrintWriter out;
    private final PrintWriter err;
    private @Nullable Exception reported;
    private boolean attended;
    private OptionalLong progressDelayNanos = OptionalLong.empty();
    private volatile Optional<ProgressLine> bar = Optional.empty();

    public Terminal(InputStream typed, OutputStream data, OutputStream messages, MachineSettings settings) {
        in = new BufferedReader(new InputStreamReader(typed, UTF_8));
        this.settings = settings;
        this.data = data;
        out = new PrintWriter(data, true, UTF_8);
        err = new PrintWriter(messages, true, UTF_8);
    }

    /** Standard output as a stream whose failures, such as a full disk, are not swallowed. */
    public OutputStream data() {
        return data;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Without this no bar is drawn, as befits a file or a pipe. */
    public void showProgressAfter(long nanos) {
        progressDelayNanos = OptionalLong.of(nanos);
    }

    /** Does long work under a progress bar. */
    public <T> T showing(String name, Function<Progress, T> work) {
        if (progressDelayNanos.isEmpty()) {
            return work.apply(Progress.UNWATCHED);
        }
        try (ProgressLine line = new ProgressLine(name, err, progressDelayNanos.getAsLong())) {
            bar = Optional.of(line);
            return work.apply(line);
        } finally {
            bar = Optional.empty();
        }
    }

    public void working(String name, Consumer<Progress> work) {
        showing(name, progress -> {
            work.accept(progress);
            return true;
        });
    }

    /** A sitting's progress goes to the bar. */
    @Override
    public void answered(Journal.Entry entry, double progress) {
        bar.ifPresent(line -> line.at(progress));
    }

    public void print(String line) {
        bar.ifPresent(ProgressLine::wipe);
        out.println(line);
    }

    @Override
    public void say(String message) {
        bar.ifPresent(ProgressLine::wipe);
        err.println(message);
    }

    public MachineSettings settings() {
        return settings;
    }

    /** Says that a person is at the keyboard. Without this, {@link #choose} asks nothing, as befits a script. */
    public void attend() {
        attended = true;
    }

    @Override
    public OptionalInt choose(String question, List<String> options) {
        if (!attended) {
            return OptionalInt.empty();
        }
        say(question);
        IntStream.range(0, options.size()).forEach(i -> say("  " + (i + 1) + "  " + options.get(i)));
        while (true) {
            String answer = ask("Type a number, or q to stop:");
            BadInputException.require(!answer.equalsIgnoreCase("q"), "Nothing was run.");
            if (answer.matches("[1-9]\\d?") && Integer.parseInt(answer) <= options.size()) {
                return OptionalInt.of(Integer.parseInt(answer) - 1);
            }
        }
    }

    /** Asks, and waits for a line. */
    public String ask(String question) {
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

    @Override
    public void failed(RuntimeException failure) {
        report(failure, false);
    }

    /** Says what went wrong, once, and gives the exit status for it. */
    public int report(Exception failure, boolean debug) {
        if (debug) {
            failure.printStackTrace(err);
        }
        if (!failure.equals(reported)) {
            reported = failure;
            say(ErrorMessages.message(failure));
        }
        return ErrorMessages.isBadInput(failure) ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }
}
