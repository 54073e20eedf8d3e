package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SofaHeadphonesTest {
    @TempDir
    Path folder;

    private static SofaSketch placements(double last) {
        return new SofaSketch()
                .attribute("SOFAConventions", "SimpleHeadphoneIR")
                .with("Data.IR", new double[][][] {{{1, 0}, {1, 0}}, {{1, 0}, {1, last}}});
    }

    @Test
    void severalModelsInOneFileDrawAWarning() {
        List<String> warnings = new ArrayList<>();
        SofaHeadphones.read(
                placements(0)
                        .with("SourceModel", new String[][] {{"K", "7"}, {"H", "D"}})
                        .write(folder),
                warnings::add);
        assertThat(warnings).singleElement().asString().contains("K7; HD");
    }

    @Test
    void aPlacementThatIsNotFiniteIsNamed() {
        assertThatThrownBy(() -> SofaHeadphones.read(placements(Double.NaN).write(folder), warning -> {}))
                .hasMessageContaining("measurement 2");
    }
}
