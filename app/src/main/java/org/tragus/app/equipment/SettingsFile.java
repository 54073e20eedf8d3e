package org.tragus.app.equipment;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.TextFile;

/** A file of {@code key = value} lines. Keys are held in lower case. */
record SettingsFile(Path file, Map<String, String> values) {
    private static final int MAX_BYTES = 100_000;

    static SettingsFile read(Path file) {
        Map<String, String> values = new HashMap<>();
        TextFile.read(file, MAX_BYTES)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(line -> {
                    String[] parts = line.split("[=:]", 2);
                    BadInputException.require(
                            parts.length == 2, "{}: \"{}\" is not of the form key = value", file, line);
                    BadInputException.require(
                            values.put(parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip()) == null,
                            "{}: {} is given twice",
                            file,
                            parts[0].strip());
                });
        return new SettingsFile(file, values);
    }

    /** Reads a level, which is in dBFS if the key ends in dbfs, and otherwise in dB SPL. */
    double decibels(String key) {
        return BadInputException.naming(file + ": " + key, () -> {
            Quantity level = Quantity.parse(values.getOrDefault(key, ""));
            double decibels = level.inOrBare(key.endsWith("dbfs") ? Unit.DBFS : Unit.DB_SPL);
            BadInputException.require(
                    key.endsWith("dbfs") ? decibels <= 0 && decibels > -150 : decibels > 0 && decibels < 200,
                    "{} is out of range",
                    level);
            return decibels;
        });
    }
}
