package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Lab;
import org.tragus.stimuli.testing.Prerequisites;

/** Compares HUTUBS's subjects 1 and 2. The expected values come from app/src/test/python/hrtf_reference.py. */
class HrtfCompareNumbersTest {
    private static PrintedTable measures;
    private static PrintedTable directions;
    private static PrintedTable frequencies;

    @BeforeAll
    static void compare(@TempDir Path folder) {
        Path hutubs = Prerequisites.shared("data/hutubs");
        String command = "hrtf compare " + hutubs.resolve("pp1_HRIRs_measured.sofa") + " "
                + hutubs.resolve("pp2_HRIRs_measured.sofa") + " --estimator phase-delay";
        Lab lab = new Lab(folder);
        measures = new PrintedTable(lab.ok(command));
        directions = new PrintedTable(lab.ok(command + " --per direction"));
        frequencies = new PrintedTable(lab.ok(command + " --per frequency"));
    }

    @ParameterizedTest
    @CsvSource({
        "directions,440",
        "issd_db2,25.8842",
        "issd_frequency_db2,31.2747",
        "spectral_distortion_db,6.9293",
        "best_frequency_scale,0.9536",
        "best_itd_scale,1.0207"
    })
    void anUnweightedMeasureAgreesWithNumPy(String measure, double expected) {
        assertThat(measures.measure(measure)).isCloseTo(expected, within(2e-4));
    }

    /** SciPy's Voronoi areas are exact, and those of Tragus are counted on 100,000 points. */
    @ParameterizedTest
    @CsvSource({
        "itd_error_us,4.633,0.05",
        "itd_error_sd_us,47.020,0.2",
        "itd_unsigned_error_us,24.852,0.05",
        "itd_over_jnd_percent,15.371,0.05",
        "phase_sensitivity,3.3656,0.005",
        "ild_unsigned_error_500_hz_db,0.7094,0.002",
        "ild_unsigned_error_2000_hz_db,1.4063,0.002",
        "ild_unsigned_error_5000_hz_db,2.0451,0.002"
    })
    void anAreaWeightedMeasureAgreesWithNumPy(String measure, double expected, double tolerance) {
        assertThat(measures.measure(measure)).isCloseTo(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "issd_db2,27.2659",
        "itd_error_us,1.2978",
        "itd_jnd_us,55",
        "phase_sensitivity,2.4253",
        "ild_error_500_hz_db,-0.7116",
        "ild_error_2000_hz_db,-4.5228",
        "ild_error_5000_hz_db,-1.8374"
    })
    void theRowOfADirectionAgreesWithNumPy(String column, double expected) {
        assertThat(directions.at(column, 60, 0)).isCloseTo(expected, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({"1378.125,2.5003", "5512.5,4.5173", "11025,7.3804"})
    void theRowOfAFrequencyAgreesWithNumPy(String hertz, double expected) {
        assertThat(frequencies.number("issd_db", "frequency_hz", hertz)).isCloseTo(expected, within(2e-4));
    }
}
