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

/** The standard streams and the machine's settings, as a command uses them. Text is UTF-8 in every locale. */
public final class Terminal implements SessionLauncher.Watcher, Questions {
    private final BufferedReader in;
    private final MachineSettings settings;
    private final OutputStream data;
    private final PrintWriter out;
    private final PrintWriter err;
    private @Nullable Exception lastReported;
    private boolean interactive;
    private OptionalLong progressDelayNanos = OptionalLong.empty();
    private volatile Optional<ProgressLine> bar = Optional.empty();

    public Terminal(InputStream input, OutputStream data, OutputStream messages, MachineSettings settings) {
        in = new BufferedReader(new InputStreamReader(input, UTF_8));
        this.settings = settings;
        this.data = data;
        out = new PrintWriter(data, true, UTF_8);
        err = new PrintWriter(messages, true, UTF_8);
    }

    /** Returns standard output as a stream that, unlike a PrintWriter, throws on a failure such as a full disk. */
    public OutputStream data() {
        return data;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** Enables progress bars for work that takes this long. They are off by default, for output to a file or a pipe. */
    public void showProgressAfter(long nanos) {
        progressDelayNanos = OptionalLong.of(nanos);
    }

    public <T> T computeWithProgress(String name, Function<Progress, T> work) {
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

    public void runWithProgress(String name, Consumer<Progress> work) {
        computeWithProgress(name, progress -> {
            work.accept(progress);
            return true;
        });
    }

    @Override
    public void answered(Journal.Entry entry, double progress) {
        bar.ifPresent(line -> line.at(progress));
    }

    public void print(String line) {
        bar.ifPresent(ProgressLine::erase);
        out.println(line);
    }

    @Override
    public void say(String message) {
        bar.ifPresent(ProgressLine::erase);
        err.println(message);
    }

    public MachineSettings settings() {
        return settings;
    }

    /** Lets {@link #choose} ask its questions. By default it asks none, so that a script never waits for input. */
    public void setInteractive() {
        interactive = true;
    }

    @Override
    public OptionalInt choose(String question, List<String> options) {
        if (!interactive) {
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

    /** Prints the question, and returns the next line of input. */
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

    /** Prints the failure's message unless it was printed already, and returns the exit status for it. */
    public int report(Exception failure, boolean debug) {
        if (debug) {
            failure.printStackTrace(err);
        }
        if (!failure.equals(lastReported)) {
            lastReported = failure;
            say(ErrorMessages.message(failure));
        }
        return ErrorMessages.isBadInput(failure) ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }
}
