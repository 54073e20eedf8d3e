package org.tragus.stimuli.headphone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Damage;

/** In the tables of this class, a slash stands for a line break. */
class ResponseTableTest {
    private static final String FLAT = "20,90/20000,90";
    private static final String RISING = "20,90/2000,90/4000,96/20000,96";
    private static final String AUTOEQ =
            "frequency,raw,error,smoothed,equalization,parametric_eq,target/" + "20,1,0,1,-3,2,0/20000,2,0,1,-3,2,0";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    private LevelCurve curve(String text) throws IOException {
        return HeadphoneText.measurement(file("fr.txt", text), warnings::add).get(0);
    }

    private static double gainDb(double[] taps, int frequencyHz) {
        return Decibels.ofAmplitude(Spectrum.wrapped(taps, 48_000).magnitude(frequencyHz));
    }

    private static double[] gainsAt8Khz(Path... files) {
        Stereo taps =
                Equalization.DEFAULT.design(Placements.read(List.of(files))).taps();
        return new double[] {gainDb(taps.left(), 8000), gainDb(taps.right(), 8000)};
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency,raw/20.5,68.25/1000,-3/20000,51",
                "20.5\t68.25/1000\t-3/20000\t51",
                "frequency; raw/20,5; 68,25/1000; -3/20000; 51",
                "* Measured by REW/* Start Frequency: 20 Hz/*/* Freq(Hz) SPL(dB) Phase(degrees)/20.500 68.250 1/1000.000 -3.000 2/20000.000 51.000 3",
                "* Freq(Hz) SPL(dB) Phase(degrees)/20,500 68,250 1,5/1000,000 -3,000 2/20000,000 51,000 3",
                "* Freq(Hz), SPL(dB), Phase(degrees)/20,500, 68,250, 1,5/1000,000, -3,000, 2/20000,000, 51,000, 3",
                "HD 650, 2019//Frequency (kHz),Level (dB)/0.0205,68.25/1,-3/20,51//",
                "Freq (Hz)  SPL (dB)/2.05e1  68.25/1e3  -3/2e4  51",
                "\"Frequenz\",\"Pegel\"/\"20,5\",\"68,25\"/\"1.000\",\"-3\"/\"20.000,0\",\"51\"",
                "frequency;raw/20,5;68,25/1 000;-3/20\u00a0000,0;51",
                ",level,frequency/0,51,20000/1,-3,1000/2,68.25,20.5/3,0,0",
                "Frequency\tLevel/kHz\tdB/0.0205\t68.25/1\t-3/20\t51"
            })
    void everyDialectGivesTheSameLevels(String text) throws IOException {
        LevelCurve curve = curve(text);

        assertThat(curve.frequenciesHz()).containsExactly(new double[] {20.5, 1000, 20_000}, within(1e-9));
        assertThat(curve.levelsDb()).containsExactly(68.25, -3, 51);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theFilterIsTheInverseOfTheTable() throws IOException {
        assertThat(gainsAt8Khz(file("a.csv", RISING))).containsExactly(new double[] {-6, -6}, within(0.1));
    }

    @Test
    void eachEarsColumnGoesToThatEar() throws IOException {
        Path both = file("a.csv", "Hz,Right (dB),Left (dB)/20,90,90/2000,90,90/4000,96,90/20000,96,90");

        assertThat(gainsAt8Khz(both)).containsExactly(new double[] {0, -6}, within(0.1));
    }

    @Test
    void twoFilesNamedForTheEarsAreOnePlacement() throws IOException {
        file("HD 600 L.txt", RISING);
        file("HD 600 R.txt", FLAT);

        assertThat(gainsAt8Khz(folder)).containsExactly(new double[] {-6, 0}, within(0.1));
    }

    @Test
    void theEqualizationOfAutoEqCanBeTheFilter() throws IOException {
        assertThat(gainDb(HeadphoneFilter.read(file("a.csv", AUTOEQ)).taps().left(), 1000))
                .isCloseTo(-3, within(1e-6));
    }

    @Test
    void aMeasuredTableIsRefusedAsAFilter() throws IOException {
        Path measured = file("a.csv", RISING);

        assertThatThrownBy(() -> HeadphoneFilter.read(measured)).hasMessageContaining("as a measurement");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                AUTOEQ + "|taken from \"raw\", and these columns are not used: error, smoothed",
                "19 ?/20 90/20000 90/20001 ?|fr.txt:1: this row lacks a frequency or a level, and is left out (2 such rows",
                "freq,spl/NaN,1/20,90/20000,90|fr.txt:2: this row lacks a frequency",
                "20,90,0/20000,90,0|the third column is taken as phase",
                "20\t90/20000\t90/overall dB\t93.3 dB|fr.txt:3: the text from this line on",
                "200,90/8000,90|reach from 200 Hz to 8000 Hz, and are held constant",
                "x,y/20,90/20000,90|no heading names a frequency",
                "f,magnitude/20,0.9/20000,1.2|look like linear magnitudes"
            })
    void whatIsLeftOutOrAssumedIsSaid(String text, String warning) throws IOException {
        curve(text);

        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20 90/20000 90/20 91/20000 91|fr.txt:3: 20 Hz follows 20000 Hz",
                "20\t90/900\t90/1,000\t90|fr.txt:3: 1 Hz follows 900 Hz",
                "freq,spl/20,5,90,1/20000,0,90,2|fr.txt:2: the row has more than 2 cells",
                "freq,a,b/20,1,2/20000,1,2|could be in any of \"a\" and \"b\"",
                "* Freq(Hz) Z(Ohms) Phase(degrees)/20 300 0/20000 310 0|no column holds measured levels in dB",
                "freq,spl/#VALUE!,1/20,90/20000,90|fr.txt:2: this line lies among the rows",
                "20 90/oops/20000 90|fr.txt:2: this line lies among the rows",
                "20 90/1000 9o/20000 90|fr.txt:2: \"9o\" is not a number",
                "0.02 90/20 90|must cover 250 Hz to 2 kHz",
                "Preamp: -3 dB|a finished filter",
                "Dear reader|neither a sound file"
            })
    void whatIsAmbiguousOrWrongIsRefused(String text, String message) {
        assertThatThrownBy(() -> curve(text)).hasMessageContaining(message);
    }

    @Test
    void aCommentMayBeInAnyCodePage() throws IOException {
        Path file = Files.writeString(
                folder.resolve("fr.txt"),
                "* \u041c\u0438\u043a\u0440\u043e\u0444\u043e\u043d\n20 90\n20000 91",
                Charset.forName("windows-1251"));

        assertThat(HeadphoneText.measurement(file, warnings::add).get(0).levelsDb())
                .containsExactly(90, 91);
    }

    @Test
    void tooManyRowsAreRefused() {
        assertThatThrownBy(() -> curve("1 1/".repeat(310_000))).hasMessageContaining("limit of 300000 rows");
    }

    @Test
    void aDamagedTableIsReadOrRefusedByName() throws IOException {
        byte[] whole = "* REW\n* Freq(Hz), Left(dB), Right(dB)\n20.5, 68.2, 1\n1000, -3, 2\n8e3, 4, 2\n20000, 51, 3\n"
                .getBytes(UTF_8);
        Path file = folder.resolve("fr.txt");
        int refused = 0;
        for (int seed = 0; seed < Damage.tries(400); seed++) {
            Files.write(file, Damage.of(whole, whole.length, seed));
            Throwable failure = catchThrowable(() -> HeadphoneText.measurement(file, warnings::add));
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

    @Test
    void twoCurvesWithTheSameFrequenciesAreTheTwoEars() throws IOException {
        assertThat(HeadphoneText.measurement(
                        file("ap.csv", "Hz,dBSPL,Hz,dBSPL/20,90,20,80/20000,91,20000,81"), warnings::add))
                .extracting(curve -> curve.levelsDb()[1])
                .containsExactly(91.0, 81.0);
    }
}
