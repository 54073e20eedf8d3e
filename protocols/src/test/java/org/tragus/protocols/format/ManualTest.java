package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.testing.Manual;
import org.tragus.protocols.testing.Vocabulary;

class ManualTest {
    @Test
    void theManualNamesTheWholeVocabulary() throws IOException {
        String manual = Manual.text();
        List<String> names = Vocabulary.paths().stream()
                .map(path -> path.replaceFirst(".*/", ""))
                .distinct()
                .toList();

        assertThat(names).hasSizeGreaterThan(200);
        assertThat(names.stream()
                        .filter(name -> !manual.contains("`" + name + "`")
                                && !manual.matches("(?s).*[\\s{`]" + Pattern.quote(name) + ": .*")))
                .isEmpty();
    }
}
