package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tragus.stimuli.dsp.Stereo;

class ClipSwitcherTest {
    private static final int RATE = 48_000;
    private static final double RADIANS_PER_FRAME = 2 * Math.PI * 500 / RATE;

    private static ClipSwitcher.Input tone(double gain) {
        return (frame, left, right) -> {
            Arrays.setAll(left, i -> gain * sin(2 * Math.PI * 500 * (frame + i) / RATE));
            System.arraycopy(left, 0, right, 0, left.length);
        };
    }

    @ParameterizedTest
    @EnumSource(ClipSwitcher.Fade.class)
    void aSwitchHasNoStepEvenWhenItIsUndoneAtOnce(ClipSwitcher.Fade fade) {
        double[] heard = withQuickSwitches(fade);

        assertThat(IntStream.range(1, heard.length)
                        .mapToDouble(i -> Math.abs(heard[i] - heard[i - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(1.02 * RADIANS_PER_FRAME);
    }

    @ParameterizedTest
    @EnumSource(ClipSwitcher.Fade.class)
    void aSwitchKeepsThePlaybackPosition(ClipSwitcher.Fade fade) {
        double[] heard = withQuickSwitches(fade);

        assertThat(IntStream.range(heard.length - 500, heard.length))
                .allMatch(i -> Math.abs(heard[i] - 0.5 * sin(RADIANS_PER_FRAME * i)) < 1e-9);
    }

    @Test
    void aCrossfadeBetweenEqualSoundsChangesNothing() {
        assertThat(lowestGain(ClipSwitcher.Fade.CROSSFADE)).isCloseTo(1, within(1e-12));
    }

    @Test
    void aDipReachesSilence() {
        assertThat(lowestGain(ClipSwitcher.Fade.DIP)).isLessThan(1e-4);
    }

    private static double[] withQuickSwitches(ClipSwitcher.Fade fade) {
        ClipSwitcher.Input first = tone(1);
        ClipSwitcher switcher = new ClipSwitcher(first, fade, RATE, () -> true);
        DoubleStream.Builder all = DoubleStream.builder();
        for (ClipSwitcher.Input next : List.of(first, tone(-1), first, tone(0.5))) {
            switcher.select(next);
            DoubleStream.of(switcher.collect(3, RATE).left()).forEach(all);
        }
        DoubleStream.of(switcher.collect(30, RATE).left()).forEach(all);
        return all.build().toArray();
    }

    private static double lowestGain(ClipSwitcher.Fade fade) {
        Supplier<ClipSwitcher.Input> steady =
                () -> new BufferSource(new Stereo(new double[] {1}, new double[] {1}, RATE), OptionalInt.of(1));

        ClipSwitcher switcher = new ClipSwitcher(steady.get(), fade, RATE, () -> true);
        switcher.select(steady.get());
        return DoubleStream.of(switcher.collect(10, RATE).left()).min().orElseThrow();
    }
}
