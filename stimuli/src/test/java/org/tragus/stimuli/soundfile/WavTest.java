package org.tragus.stimuli.soundfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.testing.Prerequisites;

class WavTest {
    @TempDir
    Path folder;

    private Path sox(String options) throws Exception {
        Prerequisites.programs("sox");
        Path file = folder.resolve("made by sox é.wav");
        List<String> command = new ArrayList<>(List.of("sox", "-D", "-r", "22050", "-n"));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of(file.toString(), "synth", "0.1", "sine", "441", "vol", "0.5"));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"-b 8", "-b 16", "-b 24", "-b 32", "-e float -b 32", "-e float -b 64", "-b 16 -c 3"})
    void everyFormThatSoxWritesReadsAsTheSameSine(String options) throws Exception {
        SoundFile wav = SoundFileReader.read(sox(options), 1);
        assertThat(wav.sampleRateHz()).isEqualTo(22_050);
        double[] expected = IntStream.range(0, 2205)
                .mapToDouble(i -> 0.5 * Math.sin(2 * Math.PI * i / 50))
                .toArray();
        assertThat(wav.mixed()).containsExactly(expected, within(options.equals("-b 8") ? 0.005 : 2e-5));
    }

    @Test
    void aCompressedFileIsRefusedWithItsCodec() throws Exception {
        Path compressed = sox("-e ima-adpcm");
        assertThatThrownBy(() -> SoundFileReader.read(compressed, 1))
                .hasMessageContaining("a WAV file that holds IMA ADPCM");
    }

    @Test
    void anOverlongFileIsRefusedWithTheLimit() throws Exception {
        Path plain = sox("-b 16");
        assertThatThrownBy(() -> SoundFileReader.read(plain, 0.05)).hasMessageContaining("the limit is 0.05 s");
    }

    @Test
    void theJdkReadsWhatIsWritten() throws Exception {
        Stereo audio = new Stereo(new double[] {0.5, -2}, new double[] {0.25, 0}, 96_000);
        try (AudioInputStream in = AudioSystem.getAudioInputStream(
                Files.write(folder.resolve("out.wav"), bytes(audio)).toFile())) {
            assertThat(in.getFormat().getEncoding()).isEqualTo(AudioFormat.Encoding.PCM_FLOAT);
            assertThat(in.getFormat().getSampleRate()).isEqualTo(96_000);
            byte[] data = in.readAllBytes();
            float[] samples = new float[4];
            ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(samples);
            assertThat(samples).containsExactly(0.5f, 0.25f, -2, 0);
        }
    }

    @Test
    void theAudiosHashIsThatOfItsWavData() throws Exception {
        Stereo audio = new Stereo(new double[] {0.5, -2}, new double[] {0.25, 0}, 96_000);

        try (AudioInputStream in = AudioSystem.getAudioInputStream(
                Files.write(folder.resolve("out.wav"), bytes(audio)).toFile())) {
            assertThat(Sha256.of(in.readAllBytes())).isEqualTo(audio.sha256());
        }
    }

    @Property(tries = 300, seed = "7")
    void aDamagedFileIsReadOrRefusedAsBadInput(
            @ForAll @IntRange(max = 57) int place, @ForAll byte value, @ForAll @IntRange(max = 400) int length)
            throws IOException {
        byte[] bytes = bytes(new Stereo(new double[10], new double[10], 48_000));
        bytes[place] = value;
        Path file = Files.write(
                Files.createTempFile("damaged", ".wav"), Arrays.copyOf(bytes, Math.min(length, bytes.length)));
        Throwable thrown = catchThrowable(() -> SoundFileReader.read(file, 1));
        Files.delete(file);
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(BadInputException.class).hasMessageStartingWith(file.toString());
        }
    }

    private static byte[] bytes(Stereo audio) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WavWriter.write(audio, out);
        return out.toByteArray();
    }
}
