package org.tragus.app.cli.study;

import java.nio.file.Path;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.StudyCopy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Write a commented copy of a bundled study to edit, and the schema for your editor.",
        footer = "%nExample: tragus new itd-jnd my-study")
public final class NewCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            completionCandidates = StudyNames.class,
            description = "A name from \"tragus studies\".")
    String study = "";

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where to put it; made if it is missing.")
    Path folder = Path.of("");

    public NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Path file = StudyCopy.write(study, folder);
        terminal.print(file.toString());
        terminal.say("Edit it, then see its plan with: tragus check " + file);
    }
}
