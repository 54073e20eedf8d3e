package org.tragus.stimuli.render.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Probe;

class TrackedRendererTest {
    private static final int RATE = 48_000;
    private static final Sound CLICK = new Sound(new Click(0), 0, 1, 0);
    private static final Sound TONE = new Sound(new Tone(500, 2.2), 0.1, 1, 0);
    private static final TrackedRenderer.Settings ONCE = new TrackedRenderer.Settings(0, OptionalDouble.empty(), 180);
    private static final Renderer RENDERER = new Renderer(RATE, -30, Optional.empty(), 1);
    private static final LiveRendererFactory LIVE = new LiveRendererFactory(RENDERER);

    private static Stimulus from(
            Sound sound, Hrtf hrtf, double azimuth, double elevation, Modification... modifications) {
        return new Stimulus(sound, hrtf, new Direction(azimuth, elevation), 0, List.of(modifications));
    }

    private static TrackedRenderer tracked(
            Stimulus stimulus, TrackedRenderer.Settings settings, Supplier<Rotation> head) {
        return LIVE.create(List.of(stimulus), RandomStream::new, settings, head);
    }

    private static Stereo heard(Stimulus stimulus, Supplier<Rotation> head) {
        return tracked(stimulus, ONCE, head).collect(10_000, RATE);
    }

    /** A head that turns at 200 degrees a second, as a tracker at 100 Hz reports it. */
    private static Supplier<Rotation> turning(double pitchDeg) {
        AtomicInteger block = new AtomicInteger();
        return () -> Rotation.of(2 * Math.floor(block.getAndIncrement() * 128 * 100.0 / RATE), pitchDeg, 0);
    }

    private static void assertSameCues(Stereo live, Stereo still) {
        for (double hz : Probe.frequencies(200, 16_000, 25)) {
            assertThat(Probe.itdChangeMicros(still, live, hz)).isCloseTo(0, within(0.5));
            assertThat(Probe.levelDb(live.left(), hz, RATE))
                    .isCloseTo(Probe.levelDb(still.left(), hz, RATE), within(0.1));
            assertThat(Probe.levelDb(live.right(), hz, RATE))
                    .isCloseTo(Probe.levelDb(still.right(), hz, RATE), within(0.1));
        }
    }

    /** The last two columns are where the source must then be heard, worked out by hand. */
    @ParameterizedTest
    @CsvSource({
        "30,0,0,0,0,30,0",
        "30,0,90,0,0,300,0",
        "0,0,0,30,0,0,-30",
        "90,0,0,0,30,90,-30",
        "90,10,90,-20,0,0,30",
        "0,0,30,0,90,0,30"
    })
    void theSourceStaysInTheRoomUnderAnyRotation(
            double azimuth,
            double elevation,
            double yaw,
            double pitch,
            double roll,
            double heardAzimuth,
            double heardElevation) {
        Stereo live = heard(from(CLICK, Hrtfs.kemar(), azimuth, elevation), () -> Rotation.of(yaw, pitch, roll));
        assertSameCues(
                live,
                RENDERER.render(from(CLICK, Hrtfs.kemar(), heardAzimuth, heardElevation), new RandomStream(0))
                        .audio());
    }

    @Test
    void aModifiedRoomResponseThroughHeadphonesMatchesTheUntrackedRendering() {
        Hrir headphones = new Hrir(
                new EarResponse(new double[] {1, 0.5}, 0), new EarResponse(new double[] {0.5, 0, -0.2}, 0), 44_100);
        Renderer renderer = new Renderer(RATE, -30, Optional.of(headphones), 1);
        Stimulus stimulus =
                from(CLICK, Hrtfs.sofa("3DTI_BRIR_medium_44100Hz"), 90, 0, new ItdScale(1.15), new IldOffset(3));
        Stereo live = new LiveRendererFactory(renderer)
                .create(List.of(stimulus), RandomStream::new, ONCE, () -> Rotation.NONE)
                .collect(10_000, RATE);
        assertSameCues(live, renderer.render(stimulus, new RandomStream(0)).audio());
    }

    @Test
    void aRingThinnedToFiveDegreesPredictsTheRestStillOrLive() {
        MeasuredHrtf full = Hrtfs.sofa("THK_KU100_HRIR_CIRC360");
        List<Direction> kept =
                IntStream.range(0, 72).mapToObj(i -> new Direction(5.0 * i, 0)).toList();
        MeasuredHrtf thin =
                new MeasuredHrtf("thin", kept, kept.stream().map(full::at).toList());
        for (boolean live : new boolean[] {false, true}) {
            DoubleSummaryStatistics micros = new DoubleSummaryStatistics();
            DoubleSummaryStatistics decibels = new DoubleSummaryStatistics();
            IntStream.range(0, 360).filter(azimuth -> azimuth % 5 != 0).forEach(azimuth -> {
                Stereo truth = RENDERER.render(from(CLICK, full, azimuth, 0), new RandomStream(0))
                        .audio();
                Stimulus between = from(CLICK, thin, azimuth, 0);
                Stereo predicted = live
                        ? tracked(between, ONCE, () -> Rotation.NONE).collect(4, RATE)
                        : RENDERER.render(between, new RandomStream(0)).audio();
                for (double hz : Probe.frequencies(200, 8000, 40)) {
                    micros.accept(Math.abs(Probe.itdChangeMicros(truth, predicted, hz)));
                    decibels.accept(Math.abs(
                            Probe.levelDb(truth.left(), hz, RATE) - Probe.levelDb(predicted.left(), hz, RATE)));
                    decibels.accept(Math.abs(
                            Probe.levelDb(truth.right(), hz, RATE) - Probe.levelDb(predicted.right(), hz, RATE)));
                }
            });
            System.out.printf(
                    Locale.ROOT,
                    "Interpolation over 5 deg, live %s: mean errors %.2f us and %.2f dB%n",
                    live,
                    micros.getAverage(),
                    decibels.getAverage());
            assertThat(micros.getAverage()).isLessThan(5);
            assertThat(decibels.getAverage()).isLessThan(1);
        }
    }

    private static double aboveTwoKilohertzDb(double[] samples) {
        Spectrum spectrum = Spectrum.of(samples, 1 << 18);
        int edge = 2000 * spectrum.size() / RATE;
        return 10
                * Math.log10(IntStream.range(edge, spectrum.bins())
                                .mapToDouble(spectrum::power)
                                .sum()
                        / IntStream.range(0, edge).mapToDouble(spectrum::power).sum());
    }

    @ParameterizedTest
    @CsvSource({
        "kemar,0,180",
        "kemar,55,180",
        "kemar,0,60",
        "THK_KU100_HRIR_CIRC360,25,180",
        "UniS_Room_A_BRIR_16k,0,180",
        "3DTI_BRIR_medium_44100Hz,0,180"
    })
    void aTurningHeadCausesNoArtefactsOrUnwantedGaps(String set, double pitchDeg, double muteBeyondDeg) {
        Hrtf hrtf = set.equals("kemar") ? Hrtfs.kemar() : Hrtfs.sofa(set);
        Stereo audio = tracked(
                        from(TONE, hrtf, 0, 0),
                        new TrackedRenderer.Settings(0, OptionalDouble.empty(), muteBeyondDeg),
                        turning(pitchDeg))
                .collect(10_000, RATE);
        double worstDb = Math.max(aboveTwoKilohertzDb(audio.left()), aboveTwoKilohertzDb(audio.right()));
        System.out.printf(Locale.ROOT, "%s, turning: %.0f dB above 2 kHz%n", set, worstDb);
        assertThat(worstDb).isLessThan(-60);
        // From 0.4 s to 1.4 s the head is more than 80 degrees from ahead.
        assertThat(Samples.peak(Arrays.copyOfRange(audio.left(), 19_200, 67_200)) == 0)
                .isEqualTo(muteBeyondDeg == 60);
        assertThat(Samples.peak(Arrays.copyOfRange(audio.left(), 84_000, 88_000)))
                .isPositive();
    }

    @Test
    void aPoseTakesEffectAtItsOwnBlock() {
        Stimulus tone = from(TONE, Hrtfs.kemar(), 0, 0);
        double[] still = heard(tone, () -> Rotation.NONE).left();
        double[] turned = heard(tone, PoseChange.replay(List.of(new PoseChange(100, Rotation.of(20, 0, 0)))))
                .left();
        assertThat(Arrays.mismatch(still, turned)).isBetween(100 * 128, 100 * 128 + 40);
    }

    @Test
    void theLoggedPosesGiveTheSameSamplesAgain() {
        Stimulus tone = from(TONE, Hrtfs.kemar(), 20, 0);
        TrackedRenderer.Settings looped = new TrackedRenderer.Settings(0, OptionalDouble.of(0.1), 120);
        TrackedPlayback logged = new TrackedPlayback(head -> tracked(tone, looped, head), turning(10));
        Stereo first = logged.collect(1000, RATE);
        assertThat(logged.poses()).hasSizeBetween(260, 270);
        assertThat(tracked(tone, looped, PoseChange.replay(logged.poses()))
                        .collect(logged.blocks(), RATE)
                        .sha256())
                .isEqualTo(first.sha256())
                .isEqualTo(logged.sha256());
    }

    @Test
    void blocksAllocateNothingWhileTheHeadMoves() {
        Rotation[] poses = IntStream.range(0, 3000)
                .mapToObj(i -> Rotation.of(i, 30 * Math.sin(i / 50.0), 5))
                .toArray(Rotation[]::new);
        AtomicInteger block = new AtomicInteger();
        Hrir headphones = Hrtfs.kemar().at(Direction.AHEAD);
        LiveRendererFactory live = new LiveRendererFactory(new Renderer(RATE, -30, Optional.of(headphones), 1));
        List<Stimulus> both =
                List.of(from(TONE, Hrtfs.kemar(), 0, 0), from(TONE, Hrtfs.sofa("3DTI_BRIR_medium_44100Hz"), 0, 0));
        TrackedPlayback playback = new TrackedPlayback(
                head -> live.create(
                        both, RandomStream::new, new TrackedRenderer.Settings(0, OptionalDouble.of(1), 90), head),
                () -> poses[block.getAndIncrement()]);
        double[][] out = new double[2][128];
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        int allocating = 0;
        for (int i = 0; i < poses.length; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            playback.next(out[0], out[1]);
            allocating += i > 200 && threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
        }
        // The virtual machine itself allocates now and then, as it links and compiles.
        assertThat(allocating).isLessThan(10);
    }
}
