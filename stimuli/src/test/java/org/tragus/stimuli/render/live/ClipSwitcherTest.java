package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tragus.stimuli.dsp.Stereo;

class ClipSwitcherTest {
    private static final int RATE = 48_000;

    private static ClipSwitcher.Input tone(double gain) {
        return (frame, left, right) -> {
            Arrays.setAll(left, i -> gain * sin(2 * Math.PI * 500 * (frame + i) / RATE));
            System.arraycopy(left, 0, right, 0, left.length);
        };
    }

    @ParameterizedTest
    @EnumSource(ClipSwitcher.Fade.class)
    void aSwitchKeepsThePlaceAndHasNoStepEvenWhenItIsUndoneAtOnce(ClipSwitcher.Fade fade) {
        ClipSwitcher.Input first = tone(1);
        ClipSwitcher board = new ClipSwitcher(first, fade, RATE, () -> true);
        DoubleStream.Builder all = DoubleStream.builder();
        for (ClipSwitcher.Input next : List.of(first, tone(-1), first, tone(0.5))) {
            board.select(next);
            DoubleStream.of(board.collect(3, RATE).left()).forEach(all);
        }
        DoubleStream.of(board.collect(30, RATE).left()).forEach(all);
        double[] heard = all.build().toArray();

        double steepestOfTone = 2 * Math.PI * 500 / RATE;
        assertThat(IntStream.range(1, heard.length)
                        .mapToDouble(i -> Math.abs(heard[i] - heard[i - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(1.02 * steepestOfTone);
        assertThat(IntStream.range(heard.length - 500, heard.length))
                .allMatch(i -> Math.abs(heard[i] - 0.5 * sin(steepestOfTone * i)) < 1e-9);
    }

    @Test
    void aCrossfadeBetweenEqualSoundsChangesNothingAndADipReachesSilence() {
        Supplier<ClipSwitcher.Input> steady =
                () -> new BufferSource(new Stereo(new double[] {1}, new double[] {1}, RATE), OptionalInt.of(1));
        Function<ClipSwitcher.Fade, Double> lowest = fade -> {
            ClipSwitcher board = new ClipSwitcher(steady.get(), fade, RATE, () -> true);
            board.select(steady.get());
            return DoubleStream.of(board.collect(10, RATE).left()).min().orElseThrow();
        };

        assertThat(lowest.apply(ClipSwitcher.Fade.CROSSFADE)).isCloseTo(1, within(1e-12));
        assertThat(lowest.apply(ClipSwitcher.Fade.DIP)).isLessThan(1e-4);
    }
}
