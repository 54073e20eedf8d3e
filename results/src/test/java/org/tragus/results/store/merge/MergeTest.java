package org.tragus.results.store.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.results.store.Results;
import org.tragus.results.testing.SimulatedLab;

class MergeTest {
    @TempDir
    Path folder;

    @Test
    void columnsAreMatchedByNameWhateverTheirOrder() {
        SimulatedLab source = new SimulatedLab(folder.resolve("source.db"));
        SimulatedLab target = new SimulatedLab(folder.resolve("target.db"));
        source.attend(Drafts.SMALL, "A", "script:101");
        try (Database from = Database.open(source.file());
                Database into = Database.create(target.file())) {
            into.sql().script("ALTER TABLE trials DROP COLUMN value; ALTER TABLE trials ADD COLUMN value REAL");
            Merge.into(into, List.of(from), new Merge.Identities(Set.of(), Map.of()), decision -> {});
        }

        assertThat(target.read(Results::trials)).hasSize(3).isEqualTo(source.read(Results::trials));
    }
}
