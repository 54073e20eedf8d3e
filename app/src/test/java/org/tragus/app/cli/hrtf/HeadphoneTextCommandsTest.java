package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.testing.Probe;

class HeadphoneTextCommandsTest {
    private static final String PEAK = "Filter 1: ON PK Fc 8000 Hz Gain 6 dB Q 2";
    private static final String TABLE = "frequency,raw\n20,0\n2000,0\n4000,6\n20000,6";

    @TempDir
    Path folder;

    /** The gain at 8 kHz of what a command writes from this text. */
    private double gainDb(String text, String... command) throws IOException {
        Path output = folder.resolve("out.wav");
        String[] arguments = Stream.concat(
                        Stream.of(command),
                        Stream.of(
                                Files.writeString(folder.resolve("in.txt"), text)
                                        .toString(),
                                "-o",
                                output.toString()))
                .toArray(String[]::new);
        Tragus.Result result = new Tragus(folder).run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        SoundFile written = SoundFileReader.read(output, 5);
        return Probe.levelDb(written.mixed(), 8000, written.sampleRateHz());
    }

    @Test
    void renderAppliesAnEqualizersText() throws IOException {
        assertThat(gainDb(PEAK, "render", "--hrtf=none", "--sound=impulse", "--sample-rate=96kHz", "--headphones"))
                .isCloseTo(6, within(0.01));
    }

    @Test
    void renderInvertsATable() throws IOException {
        assertThat(gainDb(TABLE, "render", "--hrtf=none", "--sound=impulse", "--headphones"))
                .isCloseTo(-6, within(0.1));
    }

    @Test
    void designWritesAnEqualizersTextWithoutInvertingIt() throws IOException {
        assertThat(gainDb(PEAK, "headphones", "design")).isCloseTo(6, within(0.01));
    }

    @Test
    void designInvertsATable() throws IOException {
        assertThat(gainDb(TABLE, "headphones", "design")).isCloseTo(-6, within(0.1));
    }
}
