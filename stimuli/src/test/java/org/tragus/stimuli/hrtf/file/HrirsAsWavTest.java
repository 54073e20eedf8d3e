package org.tragus.stimuli.hrtf.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tragus.stimuli.testing.HrtfCases.assertRing;
import static org.tragus.stimuli.testing.HrtfCases.ears;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.HrtfCases;

class HrirsAsWavTest {
    @TempDir
    Path folder;

    private static HrtfSource open(Object name) {
        return HrtfSource.open(name.toString(), 0);
    }

    /** Writes 16-bit samples with the JDK's own writer. */
    private Path write(String name, double[]... channels) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * channels.length * channels[0].length);
        for (int frame = 0; frame < channels[0].length; frame++) {
            for (double[] channel : channels) {
                bytes.putShort((short) (10_000 * channel[frame]));
            }
        }
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        AudioFormat format = new AudioFormat(48_000, 16, channels.length, true, true);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, channels[0].length),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    private Path writePairs(String name, int count, double stepDeg) throws IOException {
        return write(
                name,
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(i -> Stream.of(ears(stepDeg * i, 1)))
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @CsvSource({"ring-720.wav, 360", "listen, 12", "mit, 12"})
    void eachFormHasItsOwnSenseOfAzimuth(String name, int directions) {
        HrtfSource source = open(HrtfCases.file(name));
        assertRing(source.hrtf(), directions);
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void fewerPairsAreSpreadEvenlyWithAWarning() throws IOException {
        HrtfSource source = open(writePairs("ring.wav", 12, 30));
        assertRing(source.hrtf(), 12);
        assertThat(source.warnings()).singleElement().asString().contains("each 30 deg", "counter-clockwise");
    }

    @Test
    void pairsThatRunClockwiseCanBeDeclared() throws IOException {
        Path file = writePairs("brs.wav", 12, -30);
        assertThat(open(file).warnings()).anyMatch(warning -> warning.contains("#azimuths=clockwise"));
        assertRing(open(file + "#azimuths=clockwise").hrtf(), 12);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 14})
    void hesuvisChannelsAreSevenLoudspeakers(int channels) throws IOException {
        double[][] data = Stream.of("30L 30R 90L 90R 150L 150R 0L 330R 330L 270R 270L 210R 210L 0R".split(" "))
                .limit(channels)
                .map(track -> ears(Integer.parseInt(track.replaceAll("\\D", "")), 1)[track.endsWith("L") ? 0 : 1])
                .toArray(double[][]::new);
        HrtfSource source = open(write("surround.wav", data));
        assertRing(source.hrtf(), 7);
        assertThat(source.warnings()).singleElement().asString().contains("HeSuVi", "30, 90 and 150");
    }

    @Test
    void aStereoFileIsNoHrtf() {
        assertThatThrownBy(() -> open(write("speech.wav", ears(0, 1))))
                .hasMessageContainingAll("speech.wav", "2 channels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"azi_%d_ele_0_DFC.wav", "azi_%d,0_ele_0,0.wav"})
    void sadiesNamesRunCounterClockwise(String pattern) throws IOException {
        for (int azimuth = 0; azimuth < 360; azimuth += 30) {
            write(String.format(Locale.ROOT, pattern, azimuth), ears(azimuth, 1));
        }
        assertRing(open(folder).hrtf(), 12);
    }

    @Test
    void listensElevationsBelowTheHorizonCountDownFrom360() throws IOException {
        write("IRC_1002_C_R0195_T015_P345.wav", ears(15, 1));
        assertThat(open(folder).hrtf().directions()).containsExactly(new Direction(15, -15));
    }

    @ParameterizedTest
    @CsvSource({"L R, different pinnae", "L, only the left ear", "R, only the right ear"})
    void mitsFullSetHasAFileForEachEarInAFolderForEachElevation(String sides, String warning) throws IOException {
        for (int azimuth = 0; azimuth < 360; azimuth += 30) {
            for (String side : sides.split(" ", -1)) {
                write(
                        String.format(Locale.ROOT, "elev0/%s0e%03da.wav", side, azimuth),
                        ears(-azimuth, 1)[side.equals("L") ? 0 : 1]);
            }
        }
        assertRing(open(folder).hrtf(), 12);
        assertThat(open(folder).warnings()).singleElement().asString().contains(warning);
        assertThat(HrtfSource.within(folder)).containsExactly(folder.toString());
    }

    @Test
    void anEarWithoutItsPartnerIsRefused() throws IOException {
        for (String name : List.of("L0e000a.wav", "R0e000a.wav", "R0e030a.wav")) {
            write(name, ears(0, 1)[0]);
        }
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("R0e030a.wav holds one ear");
    }

    @ParameterizedTest
    @CsvSource({"az330_el0.wav, az-30_el0.wav", "azi_0_ele_0_DFC.wav, azi_0_ele_0_RAW.wav", "H0e000a.wav, H0e360a.wav"})
    void twoFilesForOneDirectionAreBothNamed(String one, String other) throws IOException {
        write(one, ears(0, 1));
        write(other, ears(0, 1));
        assertThatThrownBy(() -> open(folder)).hasMessageContainingAll(one, other, "are both for");
    }

    @Test
    void aSilentFileIsLeftOutWithAWarning() throws IOException {
        write("az0_el0.wav", ears(0, 1));
        write("az30_el0.wav", ears(30, 0));
        assertRing(open(folder).hrtf(), 1);
        assertThat(open(folder).warnings()).singleElement().asString().contains("az30_el0.wav");
    }

    @Test
    void aFolderOfHrtfsListsTheWavFormsButNoSounds() throws IOException {
        Path ring = writePairs("ring.wav", 12, 30);
        write("mit/elev0/H0e000a.wav", ears(0, 1));
        write("speech.wav", ears(0, 1));
        assertThat(HrtfSource.within(folder))
                .containsExactly(folder.resolve("mit").toString(), ring.toString());
    }

    @Test
    void theWrittenSsrFormHasAPairForEachDegree() throws IOException, UnsupportedAudioFileException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SsrWriter.write(open(HrtfCases.file("emitter.sofa")).hrtf(), out, Progress.UNWATCHED);
        AudioInputStream in = AudioSystem.getAudioInputStream(new ByteArrayInputStream(out.toByteArray()));
        assertThat(in.getFormat().getChannels()).isEqualTo(720);
        ByteBuffer samples = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
        List<double[]> pair = Stream.of(180, 181)
                .map(channel -> IntStream.range(0, (int) in.getFrameLength())
                        .mapToDouble(frame -> samples.getFloat(4 * (720 * frame + channel)))
                        .toArray())
                .toList();
        int peak = HrtfCases.peak(pair.get(0));
        assertThat(pair.get(0)[peak]).isCloseTo(0.7113, within(1e-4));
        assertThat(pair.get(1)[peak + 28]).isCloseTo(0.2249, within(1e-4));
    }

    @Test
    void aSetWithAHoleHasNoSsrForm() {
        HrtfSource partial = open(HrtfCases.file("partly-empty.sofa"));
        assertThatThrownBy(() -> SsrWriter.write(partial.hrtf(), OutputStream.nullOutputStream(), Progress.UNWATCHED))
                .hasMessageContaining("whole horizontal plane");
    }
}
