package org.tragus.protocols.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.key.InputResolver;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Probe;

/** Sound files, equalizer text and tables of levels as a protocol names them. */
class SoundInputsTest {
    @TempDir
    Path folder;

    private Protocol parsed(String from, String to, boolean asRelease010) {
        String text = Drafts.edit(Drafts.SMALL, from, to);
        return ProtocolReader.parse(
                new ProtocolSource(
                        "study.yaml", text, folder, Map.of(), folder, asRelease010, InputResolver.AS_WRITTEN),
                Optional.empty());
    }

    private Protocol withHeadphones(String value, boolean asRelease010) {
        return parsed("audio:", "audio:\n  headphones: " + value, asRelease010);
    }

    private static double[] leftTaps(Protocol protocol) {
        return protocol.audio().headphoneFilter().orElseThrow().left().taps();
    }

    /** Two frames of unstated length, and then 16 bytes of tags. */
    private void writeTaggedWav() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WavWriter.write(new Stereo(new double[] {0.5, 0.1}, new double[] {0.5, 0.1}, 48_000), out);
        out.write("LIST\10\0\0\0INFO\0\0\0\0".getBytes(ISO_8859_1));
        Files.write(
                folder.resolve("a.wav"),
                ByteBuffer.wrap(out.toByteArray()).putInt(54, -1).array());
    }

    @ParameterizedTest
    @ValueSource(strings = {"eq.txt", "{filter: eq.txt}"})
    void anEqualizersTextIsAppliedAsItIs(String value) throws IOException {
        Files.writeString(folder.resolve("eq.txt"), "Preamp: -2 dB\nFilter 1: ON PK Fc 3000 Hz Gain 6 dB Q 2");

        assertThat(Probe.levelDb(leftTaps(withHeadphones(value, false)), 3000, 48_000))
                .isCloseTo(4, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fr.csv", "{measurements: fr.csv}"})
    void aTableOfLevelsIsInverted(String value) throws IOException {
        Files.writeString(folder.resolve("fr.csv"), "frequency,raw\n20,0\n2000,0\n4000,6\n20000,6");

        assertThat(Probe.levelDb(leftTaps(withHeadphones(value, false)), 8000, 48_000))
                .isCloseTo(-6, within(0.1));
    }

    @Test
    void aChangeInAnIncludedFileIsNoticed() throws IOException {
        Files.writeString(folder.resolve("config.txt"), "Include: eq.txt");
        Path included = Files.writeString(folder.resolve("eq.txt"), "Preamp: -2 dB");
        Protocol before = withHeadphones("config.txt", false);
        Files.writeString(included, "Preamp: -3 dB");

        assertThat(withHeadphones("config.txt", false).provenance().changesSince(before.provenance()))
                .containsExactly("the contents of " + included + " have changed");
    }

    @Test
    void anMp3AsASoundIsNamed() throws IOException {
        Files.write(folder.resolve("word.mp3"), new byte[] {-1, (byte) 0xfb, (byte) 0x90, 0});

        assertThatThrownBy(() -> parsed("sound: pip", "sound: word.mp3", false))
                .hasMessageContainingAll("this is an MP3 file", "ffmpeg -i");
    }

    @Test
    void aSessionOfRelease010KeepsTheSamplesThatItMisread() throws IOException {
        writeTaggedWav();

        assertThat(leftTaps(withHeadphones("{filter: a.wav}", false))).hasSize(2);
        assertThat(leftTaps(withHeadphones("{filter: a.wav}", true))).hasSize(4);
    }

    @Test
    void aSessionOfRelease010IsToldOfAMisreadSound() throws IOException {
        writeTaggedWav();

        assertThat(parsed("pink-noise, duration: 60 ms", "wav, file: a.wav, channel: left", true)
                        .warnings())
                .anyMatch(warning -> warning.contains("misread") && warning.contains("a.wav: the tags"));
    }
}
