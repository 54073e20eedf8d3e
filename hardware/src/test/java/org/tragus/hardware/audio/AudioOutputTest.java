package org.tragus.hardware.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.hardware.testing.Patience;
import org.tragus.hardware.testing.PulseServer;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.live.BufferSource;

/** The line is played from a second program, because ALSA reads its settings from the environment. */
class AudioOutputTest {
    @TempDir
    Path folder;

    private static Stereo noise() {
        return new Stereo(
                new Random(1).doubles(24_000, -0.1, 0.1).toArray(),
                new Random(2).doubles(24_000, -0.1, 0.1).toArray(),
                48_000);
    }

    /** Offers three unsafe sounds, then plays half a second of noise for each line on standard input. */
    static final class Play {
        private Play() {}

        private static void play(AudioOutput output, Stereo audio) {
            try {
                output.play(new BufferSource(audio, OptionalInt.empty())::next, frame -> true);
                System.out.println("played");
            } catch (AudioException e) {
                System.out.println(e.getMessage());
            }
        }

        public static void main(String[] arguments) {
            try (AudioOutput output = OutputDevice.named("default").open(48_000, 8192, new Ceiling(0.08, 0.5))) {
                System.out.println(output.description());
                play(output, new Stereo(new double[] {0.4, 0}, new double[] {0, 0.51}, 48_000));
                play(output, new Stereo(new double[] {0.4, Double.NaN}, new double[2], 48_000));
                play(
                        output,
                        new Stereo(
                                new double[48_000],
                                DoubleStream.generate(() -> -0.2).limit(48_000).toArray(),
                                48_000));
                new BufferedReader(new InputStreamReader(System.in, UTF_8))
                        .lines()
                        .forEach(line -> play(output, noise()));
            }
        }
    }

    private Process program;
    private BufferedReader replies;

    private List<String> start(PulseServer pulse) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Play.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(pulse.environment());
        program = builder.start();
        replies = program.inputReader(UTF_8);
        return replies.lines().limit(4).toList();
    }

    private void requestSound() throws IOException {
        program.getOutputStream().write('\n');
        program.getOutputStream().flush();
    }

    private String play() throws IOException {
        requestSound();
        return replies.readLine();
    }

    @AfterEach
    void end() {
        if (program != null) {
            program.destroyForcibly();
        }
    }

    @Test
    void theCardReceivesExactlyTheSafeSamples() throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            assertThat(String.join("\n", start(pulse)))
                    .containsSubsequence("48000 Hz, 24 bits", "a peak passed", "not a number", "its level passed");
            assertThat(play()).isEqualTo("played");
            Thread.sleep(500);
            assertThat(pulse.find(noise().left(), noise().right())).isNotNegative();
            assertThat(Samples.peak(pulse.capture()[0])).isLessThan(0.11);
            // 0.2 reaches an RMS of 0.08 over 125 ms after 960 frames.
            assertThat(DoubleStream.of(pulse.capture()[1])
                            .filter(sample -> sample < -0.19)
                            .count())
                    .isBetween(832L, 960L);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStallSpoilsOnlyTheSoundThatWasPlaying(boolean server) throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            start(pulse);
            requestSound();
            Patience.until("the noise to begin", () -> pulse.sounded(0));
            PulseServer.stall(server ? pulse.server() : program.toHandle(), 700);
            assertThat(replies.readLine()).contains("ran empty");
            assertThat(List.of(play(), play())).endsWith("played");
        }
    }

    @Test
    void aVanishedDeviceGivesDropoutsUntilItReturns() throws Exception {
        try (PulseServer pulse = new PulseServer(folder)) {
            start(pulse);
            requestSound();
            pulse.unplug();
            assertThat(replies.readLine()).containsAnyOf("stopped playing", "is gone");
            assertThat(play()).contains("is gone");
        }
        try (PulseServer back = new PulseServer(folder)) {
            assertThat(List.of(play(), play())).endsWith("played");
            assertThat(back.sounded(0)).isTrue();
        }
    }
}
