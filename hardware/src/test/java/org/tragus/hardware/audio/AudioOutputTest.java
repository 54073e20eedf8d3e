package org.tragus.hardware.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.hardware.testing.PulseServer;

/** The line is played from a second program, because ALSA reads its settings from the environment. */
class AudioOutputTest {
    @TempDir
    Path folder;

    private static double[] noise(long seed) {
        return new Random(seed).doubles(24_000, -0.1, 0.1).toArray();
    }

    /** Plays the same half second so many times, after offering two buffers that must be refused. */
    static final class Play {
        private Play() {}

        public static void main(String[] arguments) {
            try (AudioOutput output = OutputDevice.all().get(0).open(48_000)) {
                System.out.println(output.description());
                for (double bad : new double[] {1.01, Double.NaN}) {
                    try {
                        output.play(new double[] {0.9, bad}, new double[2], frame -> {});
                    } catch (AudioException e) {
                        System.out.println(e.getMessage());
                    }
                }
                for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
                    output.play(noise(1), noise(2), frame -> {});
                    System.out.println("played");
                }
            }
        }
    }

    private static Process play(PulseServer pulse, int times) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Play.class.getName(),
                        String.valueOf(times))
                .redirectErrorStream(true);
        builder.environment().putAll(pulse.environment());
        return builder.start();
    }

    @Test
    void theSamplesArriveUnchangedAndUnsafeOnesNever() throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            String said = new String(play(pulse, 1).getInputStream().readAllBytes(), UTF_8);
            assertThat(said).contains("48000 Hz, 24 bits", "played");
            assertThat(said.lines().filter(line -> line.contains("nothing was played")))
                    .hasSize(2);
            assertThat(pulse.find(noise(1), noise(2))).isNotNegative();
            assertThat(Arrays.stream(pulse.capture()[0]).max().orElseThrow()).isLessThan(0.11);
        }
    }

    @Test
    void aDeviceThatVanishesIsAnErrorAndNotAHang() throws Exception {
        try (PulseServer pulse = new PulseServer(folder);
                BufferedReader said = play(pulse, 40).inputReader(UTF_8)) {
            assertThat(said.lines().anyMatch("played"::equals)).isTrue();
            pulse.unplug();
            assertThat(said.lines().toList())
                    .doesNotContain("played")
                    .anyMatch(line -> line.contains("stopped playing"));
        }
    }
}
