package org.tragus.stimuli.render.live;

import static java.lang.StrictMath.cos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.dsp.convolve.PartitionedFilter;
import org.tragus.stimuli.dsp.convolve.Partitioning;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.modify.Modification;

/**
 * An HRTF prepared for a moving head. Each direction of a grid has a filter whose ears both begin at the same tap, and
 * the two delays that were removed to align them. Filters and delays can then be interpolated separately.
 *
 * @param delays indexed by ear and direction, in frames, and no shorter than a {@link DelayLine} allows
 * @param tailFrames how long the output continues after the input ends
 */
record HrtfFilterBank(
        DirectionGrid grid,
        Partitioning partitioning,
        List<PartitionedFilter> filters,
        double[][] delays,
        int tailFrames) {
    /** A filter keeps this much of the response before its onset. */
    private static final double LEAD_SECONDS = 0.002;

    private static final int MODEL_STEP_DEG = 10;
    private static final int TAIL_MARGIN_TAPS = 32;

    /** A cache key that compares arrays by identity, and so finds the taps that a change of delays left untouched. */
    private record Taps(double[] left, double[] right, Partitioning partitioning) {}

    /** Makes and caches banks. Banks that differ only in their delays share their filters. */
    static final class Factory {
        private static final long MAX_CACHED_TAPS = 3_000_000;
        private static final int MAX_CACHED_MODELS = 16;

        private final int rateHz;
        private final BoundedCache<Taps, PartitionedFilter> filters = new BoundedCache<>(MAX_CACHED_TAPS);
        private final BoundedCache<Hrtf, HrtfFilterBank> banks = new BoundedCache<>(MAX_CACHED_TAPS);
        private final BoundedCache<Hrtf, Hrtf> models = new BoundedCache<>(MAX_CACHED_MODELS);

        Factory(int rateHz) {
            this.rateHz = rateHz;
        }

        HrtfFilterBank of(Hrtf hrtf, List<Modification> modifications) {
            Hrtf modified = Modification.applyAll(modifications, sampled(hrtf));
            return banks.get(modified, () -> estimatedTaps(modified), () -> make(modified));
        }

        private long estimatedTaps(Hrtf hrtf) {
            long taps = hrtf.at(hrtf.directions().get(0)).left().taps().length;
            return hrtf.directions().size() * Math.max(BlockSource.FRAMES, taps * rateHz / hrtf.sampleRateHz());
        }

        private Hrtf sampled(Hrtf hrtf) {
            return hrtf.directions().isEmpty() ? models.get(hrtf, () -> sample(hrtf)) : hrtf;
        }

        private HrtfFilterBank make(Hrtf hrtf) {
            List<Hrir> responses = hrtf.directions().stream().map(hrtf::at).toList();
            double ratio = (double) rateHz / hrtf.sampleRateHz();
            double longest = responses.stream()
                    .flatMap(response -> Stream.of(response.left(), response.right()))
                    .mapToDouble(ear -> ear.taps().length - Onset.of(ear.taps(), hrtf.sampleRateHz()))
                    .max()
                    .orElseThrow();
            int taps = (int) (LEAD_SECONDS * rateHz + longest * ratio) + TAIL_MARGIN_TAPS;
            Partitioning partitioning = Partitioning.of(taps, BlockSource.FRAMES);
            double[][] delays = Stream.<Function<Hrir, EarResponse>>of(Hrir::left, Hrir::right)
                    .map(ear -> responses.stream()
                            .mapToDouble(response -> ratio * ear.apply(response).onsetSamples(hrtf.sampleRateHz()))
                            .toArray())
                    .toArray(double[][]::new);
            DoubleSummaryStatistics range =
                    Stream.of(delays).flatMapToDouble(DoubleStream::of).summaryStatistics();
            for (double[] ear : delays) {
                Arrays.setAll(ear, i -> ear[i] - range.getMin() + DelayLine.MIN_DELAY_FRAMES + 1);
            }
            return new HrtfFilterBank(
                    new DirectionGrid(hrtf.directions()),
                    partitioning,
                    responses.stream()
                            .map(response -> filter(response, partitioning, taps))
                            .toList(),
                    delays,
                    taps + (int) (range.getMax() - range.getMin()) + 3 * DelayLine.MIN_DELAY_FRAMES);
        }

        private PartitionedFilter filter(Hrir response, Partitioning partitioning, int taps) {
            Taps key = new Taps(response.left().taps(), response.right().taps(), partitioning);
            return filters.get(key, () -> taps, () -> {
                int fromHz = response.sampleRateHz();
                return new PartitionedFilter(
                        partitioning,
                        new Stereo(aligned(key.left(), fromHz, taps), aligned(key.right(), fromHz, taps), rateHz));
            });
        }

        private double[] aligned(double[] measured, int fromHz, int taps) {
            double shift = LEAD_SECONDS * fromHz - Onset.of(measured, fromHz);
            double[] result = new Resampler(fromHz, rateHz)
                    .apply(Samples.scaled(measured, (double) fromHz / rateHz), shift, 0, taps);
            int fade = rateHz / 3000;
            Samples.fadeOut(result, fade);
            for (int i = 0; i < fade; i++) {
                result[i] *= Samples.raisedCosine((i + 0.5) / fade);
            }
            return result;
        }
    }

    double maxDelayFrames() {
        return Math.max(Samples.peak(delays[0]), Samples.peak(delays[1]));
    }

    /** Samples a model HRTF on rings of equal elevation. */
    private static Hrtf sample(Hrtf model) {
        List<Direction> directions = new ArrayList<>();
        for (int elevation = -90; elevation <= 90; elevation += MODEL_STEP_DEG) {
            int count = (int) Math.max(1, 4 * Math.round(90.0 / MODEL_STEP_DEG * cos(Math.toRadians(elevation))));
            for (int i = 0; i < count; i++) {
                directions.add(new Direction(360.0 * i / count, elevation));
            }
        }
        return new MeasuredHrtf(
                "the model", directions, directions.stream().map(model::at).toList());
    }
}
