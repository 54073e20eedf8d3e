package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class HrtfInfoCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }


    @Test
    void infoWarnsOfReversedEars() throws Exception {
        String mirrored = Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa").toString();
        assertThat(tragus.run("hrtf", "info", mirrored).err()).contains("reversed");
    }

    @Test
    void infoDescribesTheBuiltInHead() throws Exception {
        
        assertThat(tragus.run("hrtf", "info", "builtin:kemar").out())
                .contains("710", "Gardner")
                .doesNotContain("reversed");
    }

}
