package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Damage;
import org.tragus.stimuli.testing.HrtfCases;

class DamagedConventionsTest {
    @TempDir
    Path folder;

    private Path sections() {
        return SofaSketch.ring()
                .without("Data.IR")
                .with(
                        "Data.SOS",
                        SofaSketch.responses(
                                12, i -> SofaSketch.rows(2, ear -> new double[] {1, 0.5, 0, 1, -0.5, 0.2})))
                .write(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"multi-speaker-brir.sofa", "travel-time.sofa", "sos", "ring-720.wav", "mit/H0e030a.wav"})
    void aDamagedFileGivesFiniteResponsesOrIsRefusedByName(String name) throws IOException {
        byte[] whole = Files.readAllBytes(name.equals("sos") ? sections() : HrtfCases.file(name));
        Path file = Files.createDirectory(folder.resolve("damaged"))
                .resolve(Path.of(name).getFileName());
        Path opened = name.startsWith("mit") ? file.getParent() : file;
        int refused = 0;
        for (int seed = 0; seed < Damage.tries(60); seed++) {
            Files.write(file, Damage.of(whole, name.endsWith(".wav") ? 60 : whole.length, seed));
            Throwable failure = catchThrowable(() -> {
                Hrtf hrtf = HrtfSource.open(opened.toString(), 0).hrtf();
                assertThat(hrtf.directions()).allMatch(direction -> MeasurementScreening.isFinite(hrtf.at(direction)));
            });
            if (failure != null) {
                assertThat(failure)
                        .as("seed %d", seed)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(opened.toString());
                refused++;
            }
        }

        assertThat(refused).isGreaterThan(Damage.tries(60) / 10);
    }
}
