package org.tragus.app.cli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.testing.Prerequisites;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Trains on a folder laid out as CIPIC's is, with its real anthropometry. Each response is an impulse with an echo whose
 * size depends on the subject. The expected values come from app/src/test/python/hrtf_reference.py.
 */
class HrtfTrainCipicTest {
    private static final int[] COMPLETE_SUBJECTS = {3, 10, 18, 20, 21, 27};
    private static final int UNMEASURED_SUBJECT = 8;

    @TempDir
    static Path folder;

    private static Path anthropometry;
    private static Tragus.Result trained;

    @BeforeAll
    static void train() throws IOException {
        anthropometry = Prerequisites.shared("data/cipic/anthro.mat");
        for (int i = 0; i < COMPLETE_SUBJECTS.length; i++) {
            writeSubject(COMPLETE_SUBJECTS[i], 0.1 * (i + 3));
        }
        writeSubject(UNMEASURED_SUBJECT, 0);
        trained =
                new Lab(folder).ok("hrtf train --database ./cipic --anthropometry " + anthropometry + " -o ./m.model");
    }

    /** CIPIC's 25 rows run from left to right. From each row to the next, the ITD falls by two samples. */
    private static void writeSubject(int id, double echo) throws IOException {
        Path subject = Files.createDirectories(folder.resolve(String.format(Locale.ROOT, "cipic/subject_%03d", id)));
        try (MatFile mat = Mat5.newMatFile()) {
            for (String ear : List.of("hrir_l", "hrir_r")) {
                Matrix taps = Mat5.newMatrix(new int[] {25, 50, 40});
                for (int row = 0; row < 25; row++) {
                    int onset = 4 + (ear.equals("hrir_l") ? row : 24 - row);
                    for (int column = 0; column < 50; column++) {
                        taps.setDouble(new int[] {row, column, onset}, 1);
                        taps.setDouble(new int[] {row, column, onset + 5}, echo);
                    }
                }
                mat.addArray(ear, taps);
            }
            Mat5.writeToFile(mat, subject.resolve("hrir_final.mat").toFile());
        }
    }

    @Test
    void eachSubfolderIsASubject() {
        assertThat(trained.err()).contains("6 subjects, 1250 directions");
    }

    @Test
    void aSubjectWithoutMeasurementsIsSkipped() {
        assertThat(trained.err()).contains("subject 8 lacks x1");
    }

    @ParameterizedTest
    @CsvSource({
        "ridge,2.74",
        "regression,3.65",
        "mean,2.15",
        "match,1.74",
        "scaling,2.44",
        "another-person,3.60",
        "scaling-best-factor,2.34",
        "pca-best-weights,0"
    })
    void theCrossValidatedIssdAgreesWithNumPy(String method, double expected) {
        assertThat(new PrintedTable(trained).number("mean", "method", method)).isCloseTo(expected, within(0.06));
    }

    @Test
    void anEstimateHasTheDatabasesItdOnTheLeft() {
        Lab lab = new Lab(folder);
        lab.ok("hrtf individualize --model ./m.model --anthropometry " + anthropometry
                + " --subject 28 --method mean -o ./s.sofa");
        assertThat(new PrintedTable(lab.ok("hrtf itd ./s.sofa")).at("itd_us", 80, 0))
                .isCloseTo(24e6 / 44_100, within(1.0));
    }
}
