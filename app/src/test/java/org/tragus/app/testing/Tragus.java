package org.tragus.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.app.cli.Main;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.MachineSettings;
import picocli.CommandLine;

/** Runs the commands for a test: in this program, or as a process of their own in the test's folder. */
public record Tragus(Path folder) {
    public record Result(int status, String out, String err) {
        public List<String> column(String name) {
            int index = List.of(out.lines().findFirst().orElseThrow().split(",", -1))
                    .indexOf(name);
            return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
        }
    }

    /** An argument that begins with ./ is a file in the folder. */
    public Result run(String... arguments) {
        return run(Optional.empty(), arguments);
    }

    /** With {@code typed}, the command takes a person to be at the keyboard, who types that. */
    public Result run(Optional<String> typed, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] placed = Stream.of(arguments)
                .map(argument -> argument.startsWith("./")
                        ? folder.resolve(argument).normalize().toString()
                        : argument)
                .toArray(String[]::new);
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(typed.orElse("").getBytes(UTF_8)),
                out,
                err,
                new MachineSettings(folder.resolve("settings")));
        if (typed.isPresent()) {
            terminal.setInteractive();
        }
        return new Result(Main.run(terminal, placed), out.toString(UTF_8), err.toString(UTF_8));
    }

    public Process start(Map<String, String> environment, String... arguments) throws IOException {
        return start(List.of(java()), environment, arguments);
    }

    /** The parser of the whole command line. */
    public static CommandLine commandLine() {
        return Main.commandLine(new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                new MachineSettings(Path.of("unused"))));
    }

    /** Every command and subcommand. */
    public static Stream<CommandLine> allCommands() {
        return withSubcommands(commandLine());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine line) {
        return Stream.concat(
                Stream.of(line), line.getSubcommands().values().stream().flatMap(Tragus::withSubcommands));
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** {@code launcher} is the command that starts Java. */
    public Process start(List<String> launcher, Map<String, String> environment, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                "-Dtragus.settings=" + folder.resolve("settings"),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                // These processes are over before the optimizing compiler would pay for itself.
                "-XX:TieredStopAtLevel=1",
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said.txt").toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** What the latest process printed. */
    public String said() throws IOException {
        return Files.readString(folder.resolve("said.txt"));
    }

    public int storedTrials() {
        Result trials = run("export", "trials", "--include-training", "--db", "./tragus.db");
        return trials.status() == 0 ? trials.column("trial").size() : 0;
    }

    /** Does {@code nudge} again and again until the process has stored so many trials. */
    public void awaitTrials(Process process, int count, Runnable nudge) throws Exception {
        while (true) {
            boolean alive = process.isAlive();
            if (storedTrials() >= count) {
                return;
            }
            assertThat(alive).as(said()).isTrue();
            nudge.run();
            Thread.sleep(10);
        }
    }
}
