package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Prerequisites;

class HrtfChoiceTest {
    @TempDir
    Path folder;

    private Lab labWith(String name) throws IOException {
        Files.copy(Prerequisites.shared("cases/hrtf/" + name), folder.resolve(name));
        return new Lab(folder);
    }

    @Test
    void infoListsTheDistances() throws IOException {
        assertThat(labWith("two-distances.sofa")
                        .ok("hrtf info ./two-distances.sofa#distance=0.25m")
                        .out())
                .contains("1.5 m (12 measurements)", "0.25 m (12 measurements)")
                .containsPattern("Distance: +0.25 m");
    }

    @Test
    void aSessionWithAChosenDistanceReplays() throws IOException {
        Lab lab = labWith("two-distances.sofa");
        Files.writeString(folder.resolve("near.yaml"), """
                format: 1
                name: near
                blocks:
                  - name: pointing
                    conditions: {azimuth: [15, 45]}
                    stimulus:
                      sound: {type: pink-noise, duration: 50 ms}
                      hrtf: sets/../two-distances.sofa#distance=0.25m
                      azimuth: $azimuth
                    task: {type: pointing}
                """);
        assertThat(lab.ok("run ./near.yaml --subject S01 --listener random --db ./t.db")
                        .err())
                .doesNotContain("several distances");
        lab.ok("replay --verify --db ./t.db");
    }

    @Test
    void modifyWritesTheSsrForm() throws IOException {
        labWith("emitter.sofa").ok("hrtf modify ./emitter.sofa --modify ild-offset=6dB -o ./ring.wav");
        assertThat(HrtfSource.open(folder.resolve("ring.wav").toString(), 0)
                        .hrtf()
                        .at(new Direction(90, 0))
                        .ildDb())
                .isCloseTo(16, within(0.01));
    }
}
