package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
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

class RenderCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }

    private Stereo written() {
        SoundFile wav = SoundFileReader.read(tragus.folder().resolve("out.wav"), 10);
        return new Stereo(wav.channels().get(0), wav.channels().get(1), wav.sampleRateHz());
    }

    private Tragus.Result render(String hrtf, String flags) {
        return tragus.run(
                Stream.concat(Stream.of("render", "--hrtf", hrtf, "-o", "./out.wav"), Stream.of(flags.split(" ", -1)))
                        .toArray(String[]::new));
    }

    @Test
    void anImpulseGivesTheMeasuredResponse() {
        assertThat(render("builtin:kemar", "--azimuth -30 --sound impulse").err())
                .isEmpty();
        Stereo plain = written();
        assertThat(plain.sampleRateHz()).isEqualTo(44_100);
        assertThat(plain.right())
                .containsExactly(Hrtfs.kemar().at(new Direction(330, 0)).right().taps(), within(1e-7));
    }

    @Test
    void anItdOffsetSurvivesAChangeOfRate() throws Exception {
        render("builtin:kemar", "--azimuth -30 --sound impulse");
        Stereo plain = written();
        assertThat(render(
                                "builtin:kemar",
                                "--azimuth 330 --sound impulse --modify itd-offset=7.3us --sample-rate 96kHz")
                        .status())
                .isZero();
        assertThat(Probe.itdChangeMicros(plain, written(), 700)).isCloseTo(7.3, within(0.1));
    }

    @Test
    void aSoundIsRenderedAtUnityGainThroughADesignedFilter() throws IOException {
        double[] tone = new Sound(new Tone(1000, 0.5), 0.05, 1, 0).samples(48_000, new RandomStream(0));
        try (OutputStream out = Files.newOutputStream(tragus.folder().resolve("tone.wav"))) {
            WavWriter.write(new Stereo(Samples.scaled(tone, 0.1), Samples.scaled(tone, 0.1), 48_000), out);
        }
        assertThat(tragus.run(
                                "headphones",
                                "design",
                                Prerequisites.shared("data/headphones/HD600").toString(),
                                "-o",
                                "./filter.wav")
                        .status())
                .isZero();
        assertThat(render("builtin:kemar", "--azimuth 90 --sound ./tone.wav --headphones ./filter.wav")
                        .status())
                .isZero();
        double gain = Probe.at(Hrtfs.kemar().at(new Direction(90, 0)).left().taps(), 1000, 44_100)
                        .abs()
                * Probe.at(
                                SoundFileReader.read(tragus.folder().resolve("filter.wav"), 1)
                                        .channels()
                                        .get(0),
                                1000,
                                44_100)
                        .abs();
        assertThat(Samples.peak(written().left())).isCloseTo(0.1 * gain, withinPercentage(0.2));
    }

    @Test
    void aProtocolAcceptsADesignedFilter() throws Exception {
        tragus.run(
                "headphones",
                "design",
                Prerequisites.shared("data/headphones/HD600").toString(),
                "-o",
                "./filter.wav");
        assertThat(tragus.run(
                                "check",
                                "smoothing",
                                "--set",
                                "headphones=" + tragus.folder().resolve("filter.wav"))
                        .out())
                .contains("headphones equalized");
    }

    @Test
    void reversedEarsDrawAWarningUnlessTheyAreSwapped() {
        String mirrored = Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa")
                .toString();
        assertThat(render(mirrored, "--sound impulse").err()).contains("reversed");
        assertThat(render(mirrored, "--sound impulse --modify swap-ears").err()).isEmpty();
    }
}
