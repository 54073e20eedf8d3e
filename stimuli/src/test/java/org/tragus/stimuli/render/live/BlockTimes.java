package org.tragus.stimuli.render.live;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.testing.Hrtfs;

/** Times each block of a minute with the head turning and a headphone filter on. app/bench/run calls it. */
final class BlockTimes {
    private BlockTimes() {}

    /** A ring at every 5 degrees of decaying noise, one second long. */
    private static Hrtf room() {
        Random random = new Random(1);
        Supplier<EarResponse> ear = () -> new EarResponse(
                IntStream.range(0, 48_000)
                        .mapToDouble(
                                i -> i == 100 ? 1 : i < 100 ? 0 : 0.02 * random.nextGaussian() * Math.exp(-i / 7000.0))
                        .toArray(),
                0);
        List<Direction> ring =
                IntStream.range(0, 72).mapToObj(i -> new Direction(5.0 * i, 0)).toList();
        return new MeasuredHrtf(
                "room",
                ring,
                ring.stream()
                        .map(direction -> new Hrir(ear.get(), ear.get(), 48_000))
                        .toList());
    }

    public static void main(String[] arguments) {
        Hrtf hrtf = arguments[0].equals("room") ? room() : Hrtfs.kemar();
        EarResponse filter =
                new EarResponse(new Random(2).doubles(2048, -0.1, 0.1).toArray(), 0);
        LiveRendererFactory live =
                new LiveRendererFactory(new Renderer(48_000, -30, Optional.of(new Hrir(filter, filter, 48_000)), 1));
        Stimulus stimulus = new Stimulus(
                new Sound(new Noise(Noise.Colour.PINK, 2, 20, 20_000, 0, true), 0.01, 1, 0),
                hrtf,
                Direction.AHEAD,
                0,
                List.of());
        live.prepare(stimulus);
        Rotation[] poses = IntStream.range(0, 6000)
                .mapToObj(i -> Rotation.of(2 * i, 15 * Math.sin(i / 30.0), 5))
                .toArray(Rotation[]::new);
        AtomicInteger block = new AtomicInteger();
        TrackedPlayback scene = new TrackedPlayback(
                head -> live.create(
                        List.of(stimulus),
                        RandomStream::new,
                        new TrackedRenderer.Settings(0, OptionalDouble.of(0), 180),
                        head),
                () -> poses[block.getAndIncrement() * 128 / 480]);
        double[][] out = new double[2][128];
        DescriptiveStatistics micros = new DescriptiveStatistics();
        for (int i = 0; i < 22_500; i++) {
            long started = System.nanoTime();
            scene.next(out[0], out[1]);
            micros.addValue((System.nanoTime() - started) / 1e3);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f us, 99.9th percentile %.0f us, most %.0f us, of 2667 us%n",
                arguments[0],
                micros.getPercentile(50),
                micros.getPercentile(99.9),
                micros.getMax());
    }
}
