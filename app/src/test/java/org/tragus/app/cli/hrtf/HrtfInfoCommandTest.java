package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.testing.Prerequisites;

class HrtfInfoCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }

    @Test
    void infoWarnsOfReversedEars() throws Exception {
        String mirrored = Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa")
                .toString();
        assertThat(tragus.run("hrtf", "info", mirrored).err()).contains("reversed");
    }

    @Test
    void infoDescribesTheBuiltInHead() throws Exception {

        assertThat(tragus.run("hrtf", "info", "builtin:kemar").out())
                .contains("710", "Gardner")
                .doesNotContain("reversed");
    }
}
