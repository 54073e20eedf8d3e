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
record SubjectImport(ConsoleState state, Node owner) {
    private static final int MAX_WARNINGS_SHOWN = 8;

    private record ParsedTable(Map<String, Map<String, String>> subjects, List<String> warnings) {}

    void begin() {
        Dialogs.open(owner, "Tables of subjects", state.folder(), "xlsx", "xlsm", "csv", "tsv", "txt")
                .ifPresent(file -> read(file, ""));
    }

    /** {@code option} is empty, or such as "#sheet=People". */
    void read(Path file, String option) {
        Path database = state.database();
        state.status.run(
                "Importing",
                progress -> read(Path.of(file + option), database),
                parsed -> confirm(file, parsed),
                failure -> {
                    state.status.warn(failure);
                    askForOption(file, failure);
                });
    }

    private static ParsedTable read(Path table, Path database) {
        List<String> warnings = new ArrayList<>();
        Map<String, Map<String, String>> subjects = SubjectTable.read(table, warnings::add);
        if (Database.hasTables(database)) {
            try (Database stored = Database.openUnchanged(database)) {
                warnings.addAll(stored.subjects().nearMatches(subjects.keySet()));
            }
        }
        return new ParsedTable(subjects, warnings);
    }

    private void confirm(Path file, ParsedTable parsed) {
        String count = Numbers.count(parsed.subjects().size(), "subject");
        String warnings = parsed.warnings().stream().limit(MAX_WARNINGS_SHOWN).collect(Collectors.joining("\n\n"))
                + (parsed.warnings().size() > MAX_WARNINGS_SHOWN
                        ? "\n\nThere are " + parsed.warnings().size() + " warnings in all."
                        : "");
        List<String> options = warnings.contains("#sheet=")
                ? List.of("Import " + count, "Another sheet\u2026")
                : List.of("Import " + count);
        OptionalInt answer = warnings.isEmpty() ? OptionalInt.of(0) : Dialogs.choose(owner, warnings, options);
        if (answer.equals(OptionalInt.of(0))) {
            state.editDatabase(stored -> {
                stored.subjects().put(parsed.subjects());
                stored.subjects().rememberTable(file);
                state.status.say("Imported " + count + ".");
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
