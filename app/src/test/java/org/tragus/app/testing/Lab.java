package org.tragus.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tragus.stimuli.testing.Prerequisites;

/** A folder with a protocol and a database, for tests of what comes after the sessions. */
public record Lab(Path folder) {
    /** Runs a command on tragus.db, and fails unless it succeeds. */
    public Tragus.Result ok(String command) {
        Tragus.Result result = attempt(command);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    public Tragus.Result attempt(String command) {
        boolean named =
                command.contains("--db") || command.matches("(hrtf|analyze (localization|outliers|best-scale)).*");
        return new Tragus(folder).run((named ? command : command + " --db ./tragus.db").split(" ", -1));
    }

    /** Runs a command on tragus.db as at a terminal, where {@code typed} answers its questions. */
    public Tragus.Result atTerminal(String typed, String command) {
        return new Tragus(folder).run(Optional.of(typed), (command + " --db ./tragus.db").split(" ", -1));
    }

    public void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** What a program prints, when run in the folder. */
    public String program(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors.txt")))
                .isZero();
        return out;
    }

    /** Runs a script with Debian's Python, which has pandas and openpyxl. */
    public String pandas(String script) throws IOException, InterruptedException {
        Prerequisites.need(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/pandas"))
                        && Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/openpyxl")),
                "python3-pandas and python3-openpyxl are not both installed");
        return program("/usr/bin/python3", "-c", "import pandas as pd, numpy as np, openpyxl\n" + script)
                .strip();
    }
}
