package org.tragus.stimuli.headphone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Damage;
import org.tragus.stimuli.testing.Prerequisites;

/** In the tables of this class, a slash stands for a line break. */
class EqualizerTextTest {
    private static final int RATE_HZ = 44_100;
    private static final String PEAK = "Filter 1: ON PK Fc 1250 Hz Gain -3.5 dB Q 1.5";

    @TempDir
    Path folder;

    private HeadphoneFilter read(String text) throws IOException {
        return HeadphoneFilter.read(Files.writeString(folder.resolve("eq.txt"), text.replace('/', '\n')), RATE_HZ);
    }

    private static double gainDb(double[] taps, int frequencyHz) {
        return Decibels.ofAmplitude(Spectrum.wrapped(taps, RATE_HZ).magnitude(frequencyHz));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PK Fc 9000 Hz Gain -6.5 dB Q 2.1|equalizer 9000 2.1q -6.5",
                "PEQ Fc 3000 Hz Gain 4 dB BW Oct 0.5|equalizer 3000 0.5o 4",
                "LSC Fc 105 Hz Gain 5.5 dB Q 0.70|bass 5.5 105 0.7q",
                "HSC Fc 10000 Hz Gain -4 dB Q 0.70|treble -4 10000 0.7q",
                "LS Fc 300 Hz Gain 5 dB|bass 5 300 0.9s",
                "HSC 6 dB Fc 1000 Hz Gain -6 dB|treble -6 1000 0.5s",
                "LS 12dB Fc 200 Hz Gain -8 dB|bass -8 251.785082 1s",
                "HS 6dB Fc 5000 Hz Gain 4 dB|treble 4 3971.641174 0.5s",
                "LP Fc 8000 Hz|lowpass 8000",
                "HPQ Fc 80 Hz Q 0.5|highpass 80 0.5q",
                "BP Fc 1000 Hz Q 2|bandpass 1000 2q",
                "NO Fc 800 Hz|bandreject 800 30q",
                "AP Fc 900 Hz Q 0.707|allpass 900 0.707q"
            })
    void eachTypeHasTheImpulseResponseOfSox(String filter, String effect) throws Exception {
        Prerequisites.programs("sox");
        double[] impulse = new double[8192];
        impulse[0] = 0.25;
        try (OutputStream out = Files.newOutputStream(folder.resolve("in.wav"))) {
            WavWriter.write(new Stereo(impulse, impulse, RATE_HZ), out);
        }
        Process sox = new ProcessBuilder(("sox in.wav out.wav " + effect).split(" ", -1))
                .directory(folder.toFile())
                .start();
        assertThat(sox.waitFor()).isZero();

        double[] taps =
                read("Preamp: -12.0412 dB/Filter 1: ON " + filter).taps().right();

        assertThat(Arrays.copyOf(taps, impulse.length))
                .containsExactly(
                        SoundFileReader.read(folder.resolve("out.wav"), 1).mixed(), within(2.5e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Filter: ON PK Fc 1250,0 Hz Gain -3,5 dB Q 1,50",
                "Filter  1: ON  PK       Fc   1.250 Hz  Gain  -3,5 dB  Q  1,500",
                "Filter  1: ON  PK       Fc   1,250 Hz  Gain  -3.5 dB  Q  1.500",
                "Filter 1: ON PK Fc 1\u00a0250 Hz Gain -3,5 dB Q 1,5 # a comment",
                "filter 1: on Modal Fc 1.25 kHz Gain -3.5 dB Q 1.5 T60 target 100 ms",
                "Filter Settings file//Room EQ V5.31/Dated: 8.1.2025 11:32//Notes:left/Equaliser: Generic/Jan 8/" + PEAK
                        + "/Filter  2: ON  None/Filter  3: OFF None",
                "Generic/Number Enabled Control Type Frequency(Hz) Gain(dB) Q Bandwidth(Hz)/"
                        + "1 True Auto PK 1250 -3.5 1.50 833/2 True Auto None"
            })
    void otherSpellingsGiveTheSameFilter(String text) throws IOException {
        HeadphoneFilter filter = read(text);

        assertThat(filter.taps().left()).containsExactly(read(PEAK).taps().left());
        assertThat(filter.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50,6", "200,3", "400,0", "800,-3", "1600,-6", "15000,-6"})
    void aGraphicEqualizerIsInterpolatedOverLogFrequency(int hertz, double gainDb) throws IOException {
        assertThat(gainDb(read("GraphicEQ: 100 6; 1600 -6,0").taps().left(), hertz))
                .isCloseTo(gainDb, within(0.02));
    }

    @Test
    void preampsAddUpInTheChannelsThatAreSelected() throws IOException {
        Stereo taps =
                read("Preamp: -1 dB/Channel: L/Preamp: -2 dB/Channel: 2 C/Preamp: -4 dB/Channel: all/Preamp: -8 dB")
                        .taps();

        assertThat(new double[] {gainDb(taps.left(), 500), gainDb(taps.right(), 500)})
                .containsExactly(new double[] {-11, -13}, within(1e-9));
    }

    @Test
    void aDelayInOneEarIsAppliedInWholeSamples() throws IOException {
        assertThat(read("Channel: R/Delay: 0.05 ms").taps().right()).containsExactly(0, 0, 1);
    }

    @Test
    void anIncludedFileDoesNotChangeTheSelectedChannel() throws IOException {
        Files.writeString(folder.resolve("Other ear.txt"), "Channel: R\nPreamp: -20 dB");

        Stereo taps = read("Channel: L/Include: Other ear.txt/Preamp: -40 dB").taps();

        assertThat(new double[] {taps.left()[0], taps.right()[0]})
                .containsExactly(new double[] {0.01, 0.1}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Filter 2: OFF PK Fc 50 Hz Gain 9 dB Q 1|eq.txt:2: a filter that is switched off",
                "Channel: LFE/Preamp: -9 dB|eq.txt:3: a command for other channels",
                "Device: Speakers|eq.txt:2: Device is not checked",
                "Volume: 3|eq.txt:2: a line that is no command",
                "Equaliser: DCX2496|another equalizer",
                "Channel: L/Delay: 441 samples|adds -10000 us to every ITD",
                "Filter: ON LS Fc 100 Hz Gain 8 dB Q 0.70711|puts its centre at 125.9 Hz",
                "Filter: ON HP Fc 100 Hz Gain 8 dB|its Gain is left out",
                "Filter: ON PK Fc 2.500 Hz Gain 1.0 dB Q 1|is read as 2500 Hz"
            })
    void whatIsLeftOutOrAssumedIsSaid(String lines, String warning) throws IOException {
        assertThat(read(PEAK + "/" + lines).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "- Filter 2: ON PK Fc 100 Hz Gain 3 dB Q 1|eq.txt:2: this looks like a filter",
                "Copy: L=R|eq.txt:2: the command Copy is not supported",
                "If: sampleRate == 48000|eq.txt:2: the command If",
                "Convolution: a.wav|eq.txt:2: Convolution is not applied",
                "Device: a/Device: b|eq.txt:3: there are settings for several devices",
                "Include: eq.txt|one includes itself",
                "Include: gone.txt|gone.txt: no such file",
                "Filter: ON XY Fc 100 Hz|eq.txt:2: the filter type XY",
                "Filter: ON PK Fc 100 Hz Gain 3 dB|needs a Q",
                "Filter: ON PK Fc 100 Hz Gain 3|\"gain 3\" is not a setting",
                "Filter 2 ON PK Fc 100 Hz Gain 3 dB Q 1|needs a colon",
                "Filter: ON PK Fc 12.500 Hz Gain 3.0 dB Q 1|could be 12.5 Hz or 12500 Hz",
                "Filter: ON PK Fc 23000 Hz Gain 3 dB Q 1|eq.txt:2: a filter at 23000 Hz needs a sample rate above",
                "Filter: ON PK Fc 20 Hz Gain 20 dB Q 100|ring for longer than the limit",
                "Preamp: 40 dB/Preamp: 40 dB|more than the limit of 60 dB",
                "GraphicEQ: 20 1; 30|\"30\" is not a frequency"
            })
    void whatCannotBeAppliedIsRefused(String lines, String message) {
        assertThatThrownBy(() -> read(PEAK + "/" + lines)).hasMessageContaining(message);
    }

    @Test
    void tooManyFiltersAreRefused() {
        assertThatThrownBy(() -> read((PEAK + "/").repeat(201)))
                .hasMessageContaining(":201: an ear may have at most 200");
    }

    @Test
    void damagedTextGivesFiniteTapsOrIsRefusedByName() throws IOException {
        byte[] whole = ("Preamp: -6.1 dB\n" + PEAK + "\nChannel: L\nFilter 2: ON LS 6dB Fc 105 Hz Gain 5.5 dB\n"
                        + "Delay: 0.1 ms\nGraphicEQ: 20 -1.5; 1000 0; 3000 2\n")
                .getBytes(UTF_8);
        Path file = folder.resolve("eq.txt");
        int refused = 0;
        for (int seed = 0; seed < Damage.tries(300); seed++) {
            Files.write(file, Damage.of(whole, whole.length, seed));
            Throwable failure = catchThrowable(() ->
                    assertThat(HeadphoneFilter.read(file, 8000).taps().peak()).isFinite());
            if (failure != null) {
                assertThat(failure)
                        .as("seed %d", seed)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith(file.toString());
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({"LP1, 1000, -3.01", "HP1, 1000, -3.01", "LP1, 500, -0.97", "HP1, 100, -20.06"})
    void aFirstOrderFilterFallsBySixDecibelsAnOctave(String type, int frequencyHz, double expectedDb)
            throws IOException {
        assertThat(gainDb(read("Filter 1: ON " + type + " Fc 1000 Hz").taps().left(), frequencyHz))
                .isCloseTo(expectedDb, within(0.02));
    }
}
