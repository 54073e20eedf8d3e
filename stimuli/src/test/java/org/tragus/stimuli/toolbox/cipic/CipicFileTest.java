package org.tragus.stimuli.toolbox.cipic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;

class CipicFileTest {
    @Test
    void theResponsesAgreeWithTheSofaCopy() {
        Hrtf sofa = Hrtfs.sofa("CIPIC_subject_003");
        Hrtf mat = HrtfSource.open(
                        Prerequisites.shared("data/cipic/subject_003_hrir_final.mat")
                                .toString(),
                        0)
                .hrtf();
        assertThat(mat.directions()).hasSize(1250);
        for (Direction at : sofa.directions()) {
            assertThat(mat.at(at).left().taps())
                    .containsExactly(sofa.at(at).left().taps(), within(1e-6));
            assertThat(mat.at(at).right().taps())
                    .containsExactly(sofa.at(at).right().taps(), within(1e-6));
        }
    }

    @Test
    void theAnthropometryReadsAsSciPyReadsIt() {
        Map<String, Double> measures = CipicFile.anthropometry(Prerequisites.shared("data/cipic/anthro.mat"))
                .get("3");
        assertThat(new double[] {measures.get("x1"), measures.get("l-d5"), measures.get("r-d1")})
                .containsExactly(new double[] {16.18117203, 6.69324317, 1.94110707}, within(1e-7));
    }
}
