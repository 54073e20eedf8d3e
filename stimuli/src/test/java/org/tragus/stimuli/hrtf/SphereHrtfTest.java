package org.tragus.stimuli.hrtf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.testing.Probe;

class SphereHrtfTest {
    private static final double RADIUS_MICROS = 0.0875 / 343 * 1e6;

    private final SphereHrtf sphere = new SphereHrtf(0.0875);

    /** The series summed with SciPy's spherical Bessel functions. */
    @ParameterizedTest
    @CsvSource({"90,750,3.46727", "90,6000,5.85456", "0,3000,1.88651", "270,3000,1.19495", "240,12000,-9.45935"})
    void theLevelAtTheLeftEarIsRayleighs(double azimuth, double hz, double expectedDb) {
        assertThat(Probe.levelDb(sphere.at(new Direction(azimuth, 0)).left().taps(), hz, 48_000))
                .isCloseTo(expectedDb, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 90, 300})
    void theItdIsKuhnsAtLowFrequencies(double azimuth) {
        Hrir response = sphere.at(new Direction(azimuth, 0));
        double lateral = Math.asin(Math.sin(Math.toRadians(azimuth)));

        assertThat(Probe.itdMicros(response.filter(48_000).taps(), 50))
                .isCloseTo(3 * RADIUS_MICROS * Math.sin(lateral), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 90, 300})
    void theOnsetItdIsNearWoodworths(double azimuth) {
        double lateral = Math.asin(Math.sin(Math.toRadians(azimuth)));

        assertThat(sphere.at(new Direction(azimuth, 0)).itdSeconds() * 1e6)
                .isCloseTo(RADIUS_MICROS * (lateral + Math.sin(lateral)), withinPercentage(8));
    }
}
