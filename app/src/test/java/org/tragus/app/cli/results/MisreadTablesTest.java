package org.tragus.app.cli.results;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;

/** Release 0.1.0 made the database, from one table whose formula rows it lost and one whose 1,250 it read as 1.25. */
class MisreadTablesTest {
    @TempDir
    Path folder;

    @Test
    void aSessionReplaysWithItsTablesMisreadAsThen() throws IOException {
        for (String name : List.of("tragus.sqlite", "formulas-without-results.xlsx", "thousands-with-tabs.txt")) {
            try (InputStream in = requireNonNull(getClass().getResourceAsStream("/misread-tables/" + name))) {
                Files.copy(in, folder.resolve(name));
            }
        }
        Tragus.Result replay = new Lab(folder).ok("replay --verify --db ./tragus.sqlite");
        assertThat(replay.out() + replay.err())
                .contains("all 3 trials match", "misread", "the formula in A3", "\"1,250\" could have decimals");
    }
}
