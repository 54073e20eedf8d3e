package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.tragus.app.testing.Tragus;

/** Looks up the numbers in a table that a command has printed. */
record PrintedTable(Tragus.Result result) {
    /** Returns the number in {@code column} of the first row whose {@code keyColumn} holds {@code key}. */
    double number(String column, String keyColumn, String key) {
        assertThat(result.column(keyColumn)).contains(key);
        return numbers(column)[result.column(keyColumn).indexOf(key)];
    }

    double measure(String name) {
        return number("value", "measure", name);
    }

    double at(String column, double azimuthDeg, double elevationDeg) {
        double[] azimuths = numbers("azimuth_deg");
        double[] elevations = numbers("elevation_deg");
        return numbers(column)[
                IntStream.range(0, azimuths.length)
                        .filter(row -> azimuths[row] == azimuthDeg && elevations[row] == elevationDeg)
                        .findFirst()
                        .orElseThrow()];
    }

    double[] numbers(String column) {
        return result.column(column).stream().mapToDouble(Double::parseDouble).toArray();
    }
}
