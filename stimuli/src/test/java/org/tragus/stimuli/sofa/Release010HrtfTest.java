package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tragus.stimuli.sofa.SofaSketch.responses;
import static org.tragus.stimuli.sofa.SofaSketch.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.HrtfCases;
import org.tragus.stimuli.testing.Prerequisites;

class Release010HrtfTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "emitter.sofa, up to 90 deg",
        "spherical-view.sofa, deg from where they belong",
        "travel-time.sofa, ITDs by up to 1167 us",
        "two-distances.sofa, it used 24 measurements",
        "partly-empty.sofa, it used 12 measurements"
    })
    void aMisreadingIsPutIntoWords(String name, String words) {
        assertThat(HrtfSource.misreadingInRelease010(HrtfCases.file(name).toString()))
                .hasValueSatisfying(sentence -> assertThat(sentence).contains(name, words));
    }

    @Test
    void theOldReadingKeepsItsReversedItd() {
        HrtfSource old =
                HrtfSource.openAsRelease010(HrtfCases.file("travel-time.sofa").toString(), 0);
        assertThat(old.hrtf().at(new Direction(90, 0)).itdSeconds()).isCloseTo(-583e-6, within(1e-6));
    }

    @Test
    void whatItRefusedWasNotMisread() {
        assertThat(List.of("multi-speaker-brir.sofa", "view-of-radius-zero.sofa", "mit", "ring-720.wav"))
                .allSatisfy(name -> assertThat(HrtfSource.misreadingInRelease010(
                                HrtfCases.file(name).toString()))
                        .isEmpty());
    }

    @Test
    void publishedFilesGiveTheSameSamples() throws IOException {
        try (Stream<Path> files = Files.list(Prerequisites.shared("data/sofa"))) {
            assertThat(files.filter(file -> file.toFile().length() < 800_000))
                    .hasSizeGreaterThan(7)
                    .allSatisfy(file -> assertThat(HrtfSource.misreadingInRelease010(file.toString()))
                            .isEmpty());
        }
    }

    @Test
    void aListenerInAnyPoseGivesTheSameDirectionsToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Path file = SofaSketch.ring()
                    .cartesian(
                            "ListenerPosition",
                            rows(1, row -> random.doubles(3, 0, 0.02).toArray()))
                    .cartesian(
                            "ListenerView",
                            rows(12, row -> random.doubles(3, -1, 1).toArray()))
                    .with("ListenerUp", rows(1, row -> random.doubles(3, -1, 1).toArray()))
                    .write(folder);
            assertThat(HrtfSource.misreadingInRelease010(file.toString())).isEmpty();
        }
    }

    @Test
    void anExactCopyOfADirectionChangesNoSample() {
        Path file = SofaSketch.ring()
                .with("Data.IR", responses(13, i -> HrtfCases.ears(30 * (i % 12), 1)))
                .spherical("SourcePosition", rows(13, i -> new double[] {30 * i, 0, 1}))
                .write(folder);
        assertThat(HrtfSource.misreadingInRelease010(file.toString())).isEmpty();
    }
}
