package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.hrtf.SphereHrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.sofa.SofaWriter;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.testing.Prerequisites;

class HrtfToolsTest {
    @TempDir
    Path folder;

    private double measure(Lab lab, String arguments, String name) {
        Tragus.Result table = lab.ok("hrtf compare " + arguments);
        return Double.parseDouble(
                table.column("value").get(table.column("measure").indexOf(name)));
    }

    @Test
    void aComparisonFindsTheScaleThatWasApplied() throws Exception {
        Lab lab = new Lab(folder);
        lab.ok("hrtf modify builtin:kemar --modify itd-scale=1.1 -o ./a.sofa");
        assertThat(measure(lab, "./a.sofa builtin:kemar", "best_itd_scale")).isCloseTo(1.1, within(0.002));
        assertThat(measure(lab, "./a.sofa builtin:kemar", "issd_db2")).isLessThan(0.001);
    }

    @Test
    void aWrittenFileOpensInOtherProgramsWithItsProvenance() throws Exception {
        Lab lab = new Lab(folder);
        lab.ok("hrtf modify builtin:kemar --modify itd-scale=1.1 -o ./a.sofa");
        lab.ok("hrtf modify ./a.sofa --modify remove-dc -o ./b.sofa");
        Prerequisites.programs("mysofa2json", "ncdump", "ffmpeg");
        assertThat(lab.program("mysofa2json", "-c", "b.sofa"))
                .contains("Gardner and Martin", "itd-scale=1.1", "remove-dc");
        assertThat(lab.program("ncdump", "-h", "b.sofa")).contains("M = 710", "Data.IR(M, R, N)", "Gardner and Martin");
        lab.program(
                "ffmpeg",
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "anoisesrc=d=0.3:r=44100:a=0.05:seed=1",
                "-af",
                "sofalizer=sofa=b.sofa:rotation=90",
                "-c:a",
                "pcm_f32le",
                "out.wav");
        List<double[]> ears = SoundFileReader.read(folder.resolve("out.wav"), 2).channels();
        assertThat(Samples.energy(ears.get(0))).isGreaterThan(10 * Samples.energy(ears.get(1)));
    }

    @Test
    void aScaleIsFittedAnewFromPeoplesHrtfs() throws Exception {
        Lab lab = new Lab(folder);
        StringBuilder table = new StringBuilder("id,intertragus (cm),head perimeter (cm),hrtf\n");
        List<Direction> ring = new SphereHrtf(0.09).horizontalPlane();
        Hrtf dummy = new MeasuredHrtf(
                "ring", ring, ring.stream().map(new SphereHrtf(0.0875)::at).toList());
        for (int i = 0; i < 9; i++) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(i + ".sofa"))) {
                SofaWriter.hrtf(
                        Modification.applyAll(List.of(new ItdScale(0.9 + 0.05 * (i % 3))), dummy), Map.of(), "", out);
            }
            table.append(i)
                    .append(',')
                    .append(14 + i % 3)
                    .append(',')
                    .append(56 + i / 3)
                    .append(',')
                    .append(i)
                    .append(".sofa\n");
        }
        lab.write("people.csv", table.toString());
        String numbers = lab.ok("hrtf model fit --people ./people.csv --hrtf builtin:sphere")
                .out()
                .strip();
        assertThat(Double.valueOf(new Tragus(folder)
                        .run("hrtf", "model", numbers, "--intertragus", "15.5cm", "--head-perimeter", "57cm")
                        .out()))
                .isCloseTo(0.975, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"magnitude", "median-plane", "interaural", "surface"})
    void eachPlotIsDrawnInBothFormats(String kind) throws Exception {
        Lab lab = new Lab(folder);
        assertThat(lab.ok("hrtf plot builtin:kemar --kind " + kind).out())
                .startsWith("<svg")
                .contains("dB")
                .doesNotContain("\"NaN", ",NaN");
        lab.ok("hrtf plot builtin:kemar --azimuth 60 -o ./p.png --kind " + kind);
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getRGB(200, 200, 1200, 300, null, 0, 1200))
                .matches(pixels -> IntStream.of(pixels).anyMatch(rgb -> (rgb & 255) - ((rgb >> 16) & 255) > 60));
    }
}
