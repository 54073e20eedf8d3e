package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.sofa.SofaWriter;

/** Compares the sphere with a copy whose ITD is 44 us greater, so that the expected values follow from the tables. */
class HrtfCompareOptionsTest {
    private static final String COMPARE = "hrtf compare builtin:sphere builtin:sphere --modify itd-offset=44us";

    @TempDir
    static Path folder;

    private static PrintedTable measures;
    private static PrintedTable directions;

    /** The JND rises from 20 us ahead to 80 us at the side, the median of the complete runs on both sides. */
    @BeforeAll
    static void compare() throws IOException {
        Lab lab = new Lab(folder);
        lab.write("jnd.csv", """
                azimuth,threshold,unit,status
                0,20,us,complete
                90,70,us,complete
                270,80,us,complete
                270,300,us,complete
                90,900,us,incomplete
                """);
        lab.write("tones.csv", "frequency_hz,jnd_us\n500,10\n1000,20\n");
        String command = COMPARE + " --jnd ./jnd.csv --tone-jnd ./tones.csv";
        measures = new PrintedTable(lab.ok(command));
        directions = new PrintedTable(lab.ok(command + " --per direction"));
    }

    @ParameterizedTest
    @CsvSource({"0,0,20", "30,0,40", "210,0,40", "90,60,40", "270,0,80"})
    void theJndIsInterpolatedOverTheLateralAngle(double azimuth, double elevation, double expectedUs) {
        assertThat(directions.at("itd_jnd_us", azimuth, elevation)).isCloseTo(expectedUs, within(1e-3));
    }

    /** The JND is under 44 us within 36 degrees of the median plane, which is sin 36 of the sphere. The grid is coarse. */
    @Test
    void theShareOverTheJndIsTheAreaWhereTheErrorExceedsIt() {
        assertThat(measures.measure("itd_over_jnd_percent")).isCloseTo(58.8, within(2.0));
    }

    /** The expected value, the mean of 44 us / JND weighted by 1 / ERB, comes from app/src/test/python/hrtf_reference.py. */
    @Test
    void thePhaseSensitivityCountsInTheGivenToneJnds() {
        assertThat(measures.measure("phase_sensitivity")).isCloseTo(3.5017, within(2e-4));
    }

    @Test
    void everyDirectionHasTheOffsetAsItsItdError() {
        assertThat(directions.numbers("itd_error_us")).hasSize(614).containsOnly(new double[] {44}, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "protocol,block,run,azimuth,smoothing,variable,threshold/a,main,1,30,0,itd,20/a,main,2,30,1,itd,40 | smoothing",
                "protocol,block,run,azimuth,variable,threshold/a,main,1,30,itd,20/b,main,1,30,itd,40 | protocol"
            })
    void aTableThatMixesConditionsIsRefused(String table, String column) throws IOException {
        Lab lab = new Lab(folder);
        lab.write("mixed.csv", table.replace('/', '\n'));
        Tragus.Result result = lab.attempt(COMPARE + " --jnd ./mixed.csv");
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains("the thresholds differ in " + column + ", and one curve would pool them");
    }

    @Test
    void aTableOfDirectionsNeedsASecondHrtf() {
        assertThat(new Lab(folder)
                        .attempt("hrtf compare builtin:sphere --per direction")
                        .err())
                .contains("needs a second HRTF");
    }

    /** A pair of zeros near the unit circle puts the notch at 7 kHz + 20 Hz for each degree. The bins are 23 Hz apart. */
    @Test
    void theNotchIsTrackedOverElevation() throws IOException {
        List<Direction> slice = IntStream.rangeClosed(-9, 9)
                .mapToObj(i -> new Direction(0, 5.0 * i))
                .toList();
        List<Hrir> responses = slice.stream()
                .map(at -> new double[] {
                    1, -1.96 * Math.cos(2 * Math.PI * (7000 + 20 * at.elevationDeg()) / 48_000), 0.9604
                })
                .map(taps -> Hrir.of(new Stereo(taps, taps, 48_000)))
                .toList();
        try (OutputStream out = Files.newOutputStream(folder.resolve("notch.sofa"))) {
            SofaWriter.hrtf(new MeasuredHrtf("notch", slice, responses), Map.of(), "", out);
        }
        PrintedTable track = new PrintedTable(new Lab(folder).ok("hrtf compare ./notch.sofa --per notch"));
        assertThat(slice)
                .allSatisfy(at -> assertThat(track.at("notch_hz", 0, at.elevationDeg()))
                        .isCloseTo(7000 + 20 * at.elevationDeg(), within(25.0)));
    }
}
