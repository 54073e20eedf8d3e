package org.tragus.stimuli.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DirectionTest {
    @Test
    void azimuthsWrapAt360() {
        assertThat(new Direction(-30, 0)).isEqualTo(new Direction(690, -0.0));
        assertThat(new Direction(-360, 0)).isEqualTo(Direction.AHEAD);
    }

    @Test
    void azimuth90IsLeft() {
        assertThat(new Direction(90, 0).vector().y()).isEqualTo(1);
        assertThat(Stream.of(0, 90, 180, 270).map(azimuth -> new Direction(azimuth, 0).side()))
                .containsExactly(0, 1, 0, -1);
    }
}
