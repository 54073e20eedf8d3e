package org.tragus.results.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Table;
import org.tragus.results.testing.SimulatedLab;

class TrialAnalysesTest {
    @TempDir
    Path folder;

    private static double z(List<TrialRecord> trials, String expected) {
        List<TrialRecord> presented = trials.stream()
                .filter(trial -> trial.expected().equals(expected))
                .toList();
        double yesRate = (double) presented.stream()
                        .filter(trial -> trial.response().equals("Present"))
                        .count()
                / presented.size();
        assertThat(yesRate).isStrictlyBetween(0.0, 1.0);
        return Math.sqrt(2) * Erf.erfInv(2 * yesRate - 1);
    }

    @Test
    void dPrimeOfAStoredYesNoSessionIsZOfHitsMinusZOfFalseAlarms() {
        SimulatedLab lab = new SimulatedLab(folder.resolve("lab.db"));
        lab.attend(
                Drafts.with(
                        "type: yes-no, answers: [Present, Absent]",
                        "type: constant-stimuli, values: [50 us, 200 us], trials-per-value: 30"),
                "A",
                "script:" + "1110".repeat(15));
        List<TrialRecord> trials = lab.read(Results::trials);
        Table table = lab.read(TrialAnalyses::dPrime);
        assertThat(SimulatedLab.column(table, "value")).containsExactly("50", "200");
        for (int row = 0; row < 2; row++) {
            double value =
                    Double.parseDouble(SimulatedLab.column(table, "value").get(row));
            List<TrialRecord> atValue = trials.stream()
                    .filter(trial -> trial.value().orElseThrow() == value)
                    .toList();
            assertThat(Double.parseDouble(SimulatedLab.column(table, "d_prime").get(row)))
                    .isCloseTo(z(atValue, "Present") - z(atValue, "Absent"), within(1e-8));
        }
    }
}
