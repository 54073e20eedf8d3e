package org.tragus.app.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.DeviceOptions;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.console.ConsoleWindow;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.Installation;
import org.tragus.app.widget.Display;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "console",
        description = "Open the experimenter's console, as \"tragus\" alone does.",
        footer = "%nExample: tragus console study.yaml --db study.db")
public final class ConsoleCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROTOCOL",
            completionCandidates = StudyNames.class,
            description = "A protocol file, or the name of a bundled study (default: that of last time).")
    Optional<String> study = Optional.empty();

    @Option(
            names = "--db",
            paramLabel = "FILE",
            description =
                    "The database (default: tragus.db in the current folder; from a desktop's menu, that of last time).")
    Optional<Path> database = Optional.empty();

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    public ConsoleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Booth.Devices given = devices.get();
        Display.start().ifPresent(reason -> {
            throw new BadInputException(
                    "The console cannot open: " + reason + ".\n\"tragus --help\" lists the commands, which need none.");
        });

        Display.await(() -> new ConsoleWindow(
                        terminal.settings(),
                        Installation.fromDesktop()
                                ? database
                                : database.or(() -> Optional.of(DatabaseOption.DEFAULT_FILE)),
                        study.map(name -> Files.exists(UserPath.of(name))
                                ? UserPath.of(name).toAbsolutePath().normalize().toString()
                                : name),
                        given))
                .awaitClosing();
    }
}
