package org.tragus.app.cli;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.tragus.app.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that lets Tab complete commands and flags, in bash and zsh.",
        footer = "%nExample: source <(tragus completion)")
final class CompletionCommand implements Runnable {
    private static final Pattern CONSTANT = Pattern.compile("(?<=[( ])\"[A-Z][A-Z0-9_]+\"(?=[ )])");

    private final Terminal terminal;
    private final Supplier<CommandLine> commandLine;

    CompletionCommand(Terminal terminal, Supplier<CommandLine> commandLine) {
        this.terminal = terminal;
        this.commandLine = commandLine;
    }

    @Override
    public void run() {
        String script = AutoComplete.bash("tragus", commandLine.get());
        // picocli lists a choice's constants by their names in Java.
        terminal.print(CONSTANT.matcher(script)
                .replaceAll(found -> found.group().toLowerCase(Locale.ROOT).replace('_', '-')));
    }
}
