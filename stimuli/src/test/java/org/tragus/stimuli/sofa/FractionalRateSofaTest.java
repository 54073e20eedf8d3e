package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.render.HrtfSource;

class FractionalRateSofaTest {
    @TempDir
    Path folder;

    /** At azimuth 90, the impulses of the two ears lie 28 samples apart. */
    @ParameterizedTest
    @ValueSource(doubles = {24_414.0625, 48_828.125, 97_656.25})
    void aSetAtARateThatIsNotWholeKeepsItsItd(double rateHz) {
        HrtfSource source = SofaSketch.ring()
                .with("Data.SamplingRate", new double[] {rateHz})
                .open(folder);

        assertThat(source.hrtf().at(new Direction(90, 0)).itdSeconds()).isCloseTo(28 / rateHz, within(1e-7));
        assertThat(source.warnings()).anyMatch(warning -> warning.contains(rateHz + " Hz is taken as"));
    }
}
