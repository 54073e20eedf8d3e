package org.tragus.stimuli.modify.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.testing.Probe;

class FilterModificationsTest {
    private static double[] response(Modification modification, int rateHz) {
        return modification
                .responseAt(new DioticHrtf(rateHz), Direction.AHEAD)
                .left()
                .taps();
    }

    /** ITU-R BS.1534: a ripple within 0.1 dB, 25 dB down at 4 kHz, and 50 dB at 4.5 kHz. */
    @ParameterizedTest
    @ValueSource(ints = {44_100, 48_000, 96_000})
    void theAnchorMeetsItsTemplate(int rateHz) {
        double[] taps = response(new LowPass(3500), rateHz);

        assertThat(DoubleStream.of(Probe.frequencies(20, 3500, 100)))
                .allMatch(hz -> Math.abs(Probe.levelDb(taps, hz, rateHz)) < 0.1);
        assertThat(Probe.levelDb(taps, 4000, rateHz)).isLessThan(-25);
        assertThat(DoubleStream.of(Probe.frequencies(4500, 20_000, 100)))
                .allMatch(hz -> Probe.levelDb(taps, hz, rateHz) < -50);
    }

    @Test
    void aHighShelfHasHalfItsGainAtItsFrequency() {
        Equalizer shelf = new Equalizer(Equalizer.Shape.HIGH_SHELF, 2000, 8, 0.71);
        double[] taps = response(shelf, 48_000);

        Map.of(30.0, 0.0, 2000.0, 4.0, 23_000.0, 8.0).forEach((hz, db) -> {
            assertThat(Probe.levelDb(taps, hz, 48_000)).isCloseTo(db, within(0.02));
            assertThat(shelf.gainDbAt(hz, 48_000)).isCloseTo(db, within(0.02));
        });
    }
}
