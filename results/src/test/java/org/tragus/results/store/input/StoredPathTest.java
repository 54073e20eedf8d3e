package org.tragus.results.store.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StoredPathTest {
    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.of("a", "b", "my study", "S01").list().ofMaxSize(4);
    }

    @Property(tries = 200, seed = "1")
    void aWindowsPathMovesAsALocalOneDoes(@ForAll("names") List<String> file, @ForAll("names") List<String> folder) {
        Path to = Path.of("new", "place", "of", "the", "study").toAbsolutePath();
        Path way =
                Path.of("top", folder.toArray(String[]::new)).relativize(Path.of("top", file.toArray(String[]::new)));
        assertThat(StoredPath.of("C:\\" + String.join("\\", file))
                        .moved(StoredPath.of("C:\\" + String.join("\\", folder)), to))
                .contains(to.resolve(way).normalize());
    }

    @Test
    void aSelectorIsNoPartOfTheName() {
        assertThat(StoredPath.of("/lab #2/room.sofa#distance=1m,emitter=2")).hasToString("/lab #2/room.sofa");
    }
}
