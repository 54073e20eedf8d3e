package org.tragus.stimuli.soundfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Damage;
import org.tragus.stimuli.testing.Prerequisites;

/** RF64, RIFX, SPHERE, AU, G.711 and files written to pipes, against what SoX and FFmpeg write and decode. */
class LabFormatsTest {
    private static final String SOURCE = "sox -R -r 8000 -c 2 -n -b 16 in.wav synth 0.1 sine 440 whitenoise vol 0.9";
    private static final String FFMPEG = "ffmpeg -v error -y -i in.wav ";
    private static final String UNSIZED = "sox in.wav -t s16 - | sox -V1 -t s16 -r 8000 -c 2 - ";
    private static final String MONO = "sample_rate -i 8000\nchannel_count -i 1\n";

    @TempDir
    Path folder;

    private void run(String command) throws Exception {
        Prerequisites.programs("ffmpeg", "sox");
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as(said).isZero();
    }

    /** The command turns in.wav into out. */
    private Path made(String command) throws Exception {
        run(SOURCE + " && " + command);
        return folder.resolve("out");
    }

    private void assertDecodesAs(SoundFile read, String soxInput) throws Exception {
        run("sox " + soxInput + " -B -t f64 plain.raw");
        ByteBuffer plain = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("plain.raw")));
        int channels = read.channels().size();
        assertThat(IntStream.range(0, channels * read.frames())
                        .mapToDouble(i -> read.channels().get(i % channels)[i / channels])
                        .toArray())
                .containsExactly(IntStream.range(0, plain.limit() / 8)
                        .mapToDouble(i -> plain.getDouble(8 * i))
                        .toArray());
        assertThat(read.sampleRateHz()).isEqualTo(8000);
    }

    private Path sphere(String fields, byte[] samples) throws IOException {
        byte[] header = ("NIST_1A\n   1024\n" + fields + "end_head\n").getBytes(ISO_8859_1);
        Path file = Files.write(folder.resolve("SA1.WAV"), Arrays.copyOf(header, 1024));
        return Files.write(file, samples, StandardOpenOption.APPEND);
    }

    private static Path patched(Path file, int position, int value, ByteOrder order) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(order);
        return Files.write(file, bytes.putInt(position, value).array());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FFMPEG + "-rf64 always -c:a pcm_s24le -f wav out",
                FFMPEG + "-f flac - > out",
                FFMPEG + "-f wav - > out",
                "sox in.wav -B -t wav out",
                "sox in.wav -B -b 24 -t wav out",
                "sox in.wav -B -e float -t wav out",
                "sox in.wav -L -t sph out",
                "sox in.wav -B -t sph out",
                "sox in.wav -B -b 24 -t sph out",
                "sox in.wav -b 24 -t au out",
                "sox in.wav -e float -b 64 -t au out",
                UNSIZED + "-t wav - | cat > out",
                UNSIZED + "-b 24 -t aiff - | cat > out",
                UNSIZED + "-t flac - | cat > out",
                UNSIZED + "-t sph - | cat > out",
                UNSIZED + "-t au - | cat > out"
            })
    void aLosslessCopyHasTheSamplesOfItsSource(String command) throws Exception {
        SoundFile read = SoundFileReader.read(made(command), 1);

        assertDecodesAs(read, "in.wav");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {FFMPEG + "-f aiff - > out", FFMPEG + "-rf64 always -f wav - > out"})
    void aPipedFileWithZerosForItsLengthIsReadToItsEnd(String command) throws Exception {
        assertDecodesAs(SoundFileReader.read(made(command), 1), "in.wav");
    }

    @ParameterizedTest
    @CsvSource({
        "ul,sox -D {} -t wav out",
        "al,sox -D {} -t wav out",
        "ul,sox -D {} -B -t wav out",
        "ul,sox -D {} -t sph out",
        "ul,sox -D {} -t au out",
        "al,sox -D {} -t au out",
        "ul,sox {} -t wav - | ffmpeg -v error -i - -c:a copy -f aiff out",
        "al,sox {} -t wav - | ffmpeg -v error -i - -c:a copy -f aiff out",
        "al,sox {} -t wav - | ffmpeg -v error -i - -c:a copy -rf64 always -f wav out"
    })
    void everyCompandedCodeExpandsAsInSox(String law, String command) throws Exception {
        Files.write(folder.resolve("codes"), allCodes());
        String codes = "-V1 -r 8000 -c 1 -t " + law + " codes";
        run(command.replace("{}", codes));

        assertDecodesAs(SoundFileReader.read(folder.resolve("out"), 1), codes);
    }

    @Test
    void aLawInSphereExpandsAsInSox() throws Exception {
        Files.write(folder.resolve("codes"), allCodes());
        Path file = sphere(MONO + "sample_n_bytes -s1 1\nsample_coding -s4 alaw\nsample_count -i 256\n", allCodes());

        assertDecodesAs(SoundFileReader.read(file, 1), "-r 8000 -c 1 -t al codes");
    }

    private static byte[] allCodes() {
        byte[] codes = new byte[256];
        IntStream.range(0, codes.length).forEach(code -> codes[code] = (byte) code);
        return codes;
    }

    @Test
    void aiffKeepsARateThatIsNotWhole() throws Exception {
        SoundFile read = SoundFileReader.read(made("sox -r 48828.125 in.wav -t aiff out"), 1);

        assertThat(read.exactRateHz()).isEqualTo(48_828.125);
        assertThat(read.sampleRateHz()).isEqualTo(48_828);
    }

    @Test
    void sphereKeepsARateThatIsNotWhole() throws Exception {
        Path file = sphere("sample_rate -r 24414.0625\nchannel_count -i 1\nsample_n_bytes -i 1\n", new byte[4]);

        assertThat(SoundFileReader.read(file, 1).exactRateHz()).isEqualTo(24_414.0625);
    }

    @ParameterizedTest
    @CsvSource({
        "-f mp3,an MP3 file",
        "-f mp3 -id3v2_version 0,an MP3 file",
        "-f adts,an AAC file",
        "-f ipod,an MP4 or M4A file",
        "-f ogg -c:a libvorbis,an Ogg Vorbis file",
        "-f opus,an Ogg Opus file",
        "-f asf -c:a wmav2,a WMA file",
        "-f wav -c:a libmp3lame,a WAV file that holds MP3",
        "-f aiff -c:a adpcm_ima_qt,an AIFF-C file compressed as \"ima4\""
    })
    void anotherFormatIsNamed(String options, String name) throws Exception {
        Path file = made(FFMPEG + options + " out");

        assertThatThrownBy(() -> SoundFileReader.read(file, 1))
                .hasMessageStartingWith(file + ": this is " + name)
                .hasMessageContaining("convert it with: ffmpeg -i");
    }

    @Test
    void theSuggestedCommandMakesAFileThatIsRead() throws Exception {
        Path file = Files.move(made(FFMPEG + "-f mp3 out"), folder.resolve("it's $5.wav"));
        String message = String.valueOf(
                catchThrowable(() -> SoundFileReader.read(file, 1)).getMessage());

        run(message.substring(message.indexOf("ffmpeg -i")));

        assertThat(SoundFileReader.read(folder.resolve("it's $5-2.wav"), 1).channels())
                .hasSize(2);
    }

    @Test
    void shortenInSphereIsNamed() throws Exception {
        Path file = sphere(MONO + "sample_coding -s26 pcm,embedded-shorten-v2.00\n", new byte[9]);

        assertThatThrownBy(() -> SoundFileReader.read(file, 1)).hasMessageContainingAll("shorten", "sph2pipe -f rif");
    }

    @Test
    void sphereWithoutAByteOrderIsRefused() throws Exception {
        Path file = sphere(MONO + "sample_n_bytes -i 2\n", new byte[8]);

        assertThatThrownBy(() -> SoundFileReader.read(file, 1)).hasMessageContaining("sample_byte_format is missing");
    }

    @Test
    void samplesBeyondTheStatedLengthDrawAWarning() throws Exception {
        SoundFile read = SoundFileReader.read(patched(made("cp in.wav out"), 40, 1200, ByteOrder.LITTLE_ENDIAN), 1);

        assertThat(read.frames()).isEqualTo(300);
        assertThat(read.warnings()).singleElement().asString().contains("goes on for 2000 bytes");
    }

    @Test
    void flacFramesBeyondTheStatedLengthDrawAWarning() throws Exception {
        Path file = patched(made("sox in.wav -t flac out"), 22, 300, ByteOrder.BIG_ENDIAN);

        assertThat(SoundFileReader.read(file, 1).warnings())
                .singleElement()
                .asString()
                .contains("goes on after the samples");
    }

    @Test
    void anInterruptedRecordingIsReadWithAWarning() throws Exception {
        SoundFile read = SoundFileReader.read(patched(made("cp in.wav out"), 40, 0, ByteOrder.LITTLE_ENDIAN), 1);

        assertDecodesAs(read, "in.wav");
        assertThat(read.warnings()).singleElement().asString().contains("it is read to its end");
    }

    @Test
    void tagsAfterSamplesOfUnstatedLengthAreNotSound() throws Exception {
        Path file = patched(made("cp in.wav out"), 40, -1, ByteOrder.LITTLE_ENDIAN);
        Files.write(file, "LIST\4\0\0\0INFO".getBytes(ISO_8859_1), StandardOpenOption.APPEND);

        assertDecodesAs(SoundFileReader.read(file, 1), "in.wav");
    }

    @Test
    void aChunkAfterTooFewAiffFramesIsNotSound() throws Exception {
        Path file = made("sox in.wav -t aiff out");
        int common = Files.readString(file, ISO_8859_1).indexOf("COMM");
        patched(file, common + 10, 802, ByteOrder.BIG_ENDIAN);
        Files.write(file, "ANNO\0\0\0\4loud".getBytes(ISO_8859_1), StandardOpenOption.APPEND);

        assertThatThrownBy(() -> SoundFileReader.read(file, 1)).hasMessageEndingWith("cut short");
    }

    @Test
    void flacOfUnstatedLengthIsMeasuredOnlyUpToTheLimit() throws Exception {
        Path file = made("ffmpeg -v error -stream_loop 99 -i in.wav -frame_size 800 -f flac - > out");

        assertThatThrownBy(() -> SoundFileReader.read(file, 1))
                .hasMessageEndingWith("it lasts at least 1.1 s, and the limit is 1 s");
    }

    @ParameterizedTest
    @CsvSource({
        FFMPEG + "-rf64 always -f wav out,120",
        FFMPEG + "-f flac - > out,60",
        FFMPEG + "-c:a pcm_alaw -f aiff out,80",
        "sox in.wav -B -e mu-law -t wav out,60",
        "sox in.wav -t sph out,170",
        "sox in.wav -t au out,24"
    })
    void aDamagedFileIsReadOrRefusedByName(String command, int headerBytes) throws Exception {
        Path file = made(command);
        byte[] whole = Files.readAllBytes(file);
        int refused = 0;
        for (int seed = 0; seed < Damage.tries(200); seed++) {
            Files.write(file, Damage.of(whole, headerBytes, seed));
            Throwable failure = catchThrowable(() -> SoundFileReader.read(file, 1));
            if (failure != null) {
                assertThat(failure)
                        .as("seed %d", seed)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith(file + ": ");
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(50);
    }
}
