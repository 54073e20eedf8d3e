package org.tragus.app.cli.study;

import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.format.Studies;
import picocli.CommandLine.Command;

@Command(name = "studies", description = "List the bundled studies.", footer = "%nExample: tragus studies")
public record StudiesCommand(Terminal terminal) implements Runnable {
    @Override
    public void run() {
        int width = Studies.names().stream().mapToInt(String::length).max().orElse(0);
        Studies.names()
                .forEach(name -> terminal.print(name + " ".repeat(width + 2 - name.length()) + Studies.summary(name)));
    }
}
