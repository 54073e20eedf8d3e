package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.testing.Drafts;

class ProtocolChangesTest {
    private static final String STUDY =
            Drafts.edit(Drafts.SMALL, "  - name: jnd", "  - name: jnd\n    instructions: Secnod");

    private static List<String> blocking(
            String before, Map<String, String> setBefore, String after, Map<String, String> setAfter) {
        return ProtocolChanges.between(
                        ProtocolReader.parse(before, "study.yaml", Path.of(""), setBefore)
                                .provenance(),
                        ProtocolReader.parse(after, "study.yaml", Path.of(""), setAfter)
                                .provenance())
                .blocking();
    }

    private static List<String> afterEdit(String old, String replacement) {
        return blocking(STUDY, Map.of(), Drafts.edit(STUDY, old, replacement), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Secnod | Second
            instructions: Secnod | '# There are none.'
            gap: 50 ms | gap: 50 ms, question: Which way?, labels: [One, Two]
            type: pink-noise, duration: 60 ms | duration: "60 ms",   type: pink-noise
            """)
    void aChangeThatOnlyAffectsWhatIsShownDoesNotBlock(String old, String replacement) {
        assertThat(afterEdit(old, replacement)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trials: 4 | trials: 5 | "4" is now "5"
            [Front, Side] | [Side, Front] | "Front" is now "Side"
            [30, 330] | [30] | azimuth has other entries
            gap: 50 ms | gap: 50 ms, feedback: true | feedback is new
            'gap: 50 ms,' | '' | gap is gone
            hrtf: none | hrtf: builtin:sphere | the parameter hrtf was none
            """)
    void anyOtherChangeBlocksWithItsReason(String old, String replacement, String reason) {
        assertThat(afterEdit(old, replacement)).singleElement().asString().contains(reason);
    }

    @Test
    void theOrderOfFactorsBlocks() {
        String study = Drafts.edit(STUDY, "azimuth: $azimuth", "azimuth: $azimuth, gain: $g");
        assertThat(blocking(
                        Drafts.edit(study, "[30, 330]", "[30, 330]\n      g: [0 dB, 1 dB]"), Map.of(),
                        Drafts.edit(study, "conditions:", "conditions:\n      g: [0 dB, 1 dB]"), Map.of()))
                .singleElement()
                .asString()
                .contains("another order");
    }

    @Test
    void aDefaultThatTheSessionDoesNotUseMayChange() {
        Map<String, String> own = Map.of("hrtf", "none");
        assertThat(blocking(STUDY, own, Drafts.edit(STUDY, "hrtf: none", "hrtf: builtin:sphere"), own))
                .isEmpty();
    }

    @Test
    void aParameterThatIsOnlyShownMayChange() {
        String study = Drafts.edit(STUDY, "Secnod", "$words", "hrtf: none", "hrtf: none\n  words: Hello");
        assertThat(blocking(study, Map.of(), study, Map.of("words", "Hallo"))).isEmpty();
    }
}
