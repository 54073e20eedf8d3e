package org.tragus.app.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.tragus.app.widget.Dialogs;
import org.tragus.results.store.Database;
import org.tragus.results.store.SubjectTable;
import org.tragus.stimuli.input.Numbers;

/** Imports a table of subjects. It shows what the reader left out or assumed, and can ask for a sheet or an encoding. */
record SubjectImport(ConsoleState workspace, Node owner) {
    private static final int MAX_WARNINGS_SHOWN = 8;

    private record Read(Map<String, Map<String, String>> subjects, List<String> warnings) {}

    void begin() {
        Dialogs.open(owner, "Tables of subjects", workspace.folder(), "xlsx", "xlsm", "csv", "tsv", "txt")
                .ifPresent(file -> read(file, ""));
    }

    /** {@code option} is empty, or such as "#sheet=People". */
    private void read(Path file, String option) {
        Path database = workspace.database();
        workspace.status.run(
                "Importing",
                progress -> read(Path.of(file + option), database),
                read -> confirm(file, read),
                failure -> {
                    workspace.status.warn(failure);
                    askForOption(file, failure);
                });
    }

    private static Read read(Path table, Path database) {
        List<String> warnings = new ArrayList<>();
        Map<String, Map<String, String>> subjects = SubjectTable.read(table, warnings::add);
        if (Database.hasTables(database)) {
            try (Database stored = Database.openUnchanged(database)) {
                warnings.addAll(stored.subjects().nearMatches(subjects.keySet()));
            }
        }
        return new Read(subjects, warnings);
    }

    private void confirm(Path file, Read read) {
        String count = Numbers.count(read.subjects().size(), "subject");
        String warnings = read.warnings().stream().limit(MAX_WARNINGS_SHOWN).collect(Collectors.joining("\n\n"))
                + (read.warnings().size() > MAX_WARNINGS_SHOWN
                        ? "\n\nThere are " + read.warnings().size() + " warnings in all."
                        : "");
        List<String> options = warnings.contains("#sheet=")
                ? List.of("Import " + count, "Another sheet\u2026")
                : List.of("Import " + count);
        OptionalInt answer = warnings.isEmpty() ? OptionalInt.of(0) : Dialogs.choose(owner, warnings, options);
        if (answer.equals(OptionalInt.of(0))) {
            workspace.edit(stored -> {
                stored.subjects().put(read.subjects());
                stored.subjects().rememberTable(file);
                workspace.status.say("Imported " + count + ".");
            });
        } else if (answer.isPresent()) {
            askForOption(file, warnings);
        }
    }

    private void askForOption(Path file, String problem) {
        if (problem.contains("#sheet=")) {
            Dialogs.text(owner, problem, "Sheet", "Read this sheet").ifPresent(sheet -> read(file, "#sheet=" + sheet));
        } else if (problem.contains("#encoding=")) {
            Dialogs.text(owner, problem, "Encoding", "Read it so")
                    .ifPresent(encoding -> read(file, "#encoding=" + encoding));
        }
    }
}
