package org.tragus.protocols.level;

import static org.tragus.protocols.level.ConditionRange.END;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.level.ConditionRange.Sample;
import org.tragus.protocols.plan.LevelProbe;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.yaml.Location;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.spectral.ComplexSmoothing;
import org.tragus.stimuli.modify.spectral.LinearPhaseAbove;
import org.tragus.stimuli.modify.spectral.MagnitudeSmoothing;
import org.tragus.stimuli.modify.spectral.PhaseMix;
import org.tragus.stimuli.modify.spectral.SpatialRange;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Noise;

/** Finds where in its range a condition is loudest, one axis at a time: on a grid, and then around the grid's peaks. */
final class LevelSearch {
    private static final List<Integer> ROUGH_GRID = grid(4);
    private static final List<Integer> COARSE_GRID = grid(24);

    /** This grid has extra third-octave steps near its lower end, for a frequency that is varied on a linear scale. */
    private static final List<Integer> FINE_GRID = Stream.concat(
                    grid(48).stream(), IntStream.rangeClosed(10, 30).mapToObj(third ->
                            (int) (END * StrictMath.pow(2, -third / 3.0))))
            .distinct()
            .sorted()
            .toList();

    private static final int MAX_PEAKS = 3;
    private static final int MAX_INDEPENDENT_AXES = 6;
    private static final double AMPLE_HEADROOM_DB = 6;
    private static final double FLAT_DB = 1e-6;
    private static final double ROUNDING_DB = 1e-9;

    /** (3 - sqrt 5) / 2, to three places. */
    private static final double GOLDEN_SECTION = 0.382;

    /** A noise is wide if its band reaches this far beyond two octaves. */
    private static final double WIDE_MARGIN_HZ = 1000;

    /** None of these can make a resonance, so the level of a wide noise changes only gradually with their values. */
    private static final Set<Class<? extends Modification>> GRADUAL = Set.of(
            PhaseMix.class,
            LinearPhaseAbove.class,
            ComplexSmoothing.class,
            MagnitudeSmoothing.class,
            SpatialRange.class);

    /** A stimulus's level, and where it occurs. {@code values} names those of the variables, or is empty. */
    record Peak(PeakLevels levels, double excessDb, Direction direction, Location place, String values) {
        /** Returns the first if the two differ only by rounding. */
        static Peak louder(Peak first, Peak second) {
            return second.excessDb > first.excessDb + ROUNDING_DB || Double.isNaN(second.excessDb) ? second : first;
        }
    }

    private final ConditionRange range;
    private final LevelProbe.Meter meter;
    private final Rig rig;
    private final Map<List<Integer>, List<Sample>> samples = new HashMap<>();
    private final Map<List<Integer>, Optional<Peak>> peaks = new HashMap<>();
    private List<Integer> loudestPoint;

    LevelSearch(ConditionRange range, LevelProbe.Meter meter, Rig rig) {
        this.range = range;
        this.meter = meter;
        this.rig = rig;
        loudestPoint = corners().get(0);
    }

    Optional<Peak> loudestAtBounds() {
        return corners().stream().flatMap(corner -> peakAt(corner).stream()).reduce(Peak::louder);
    }

    /** The loudest point. It is empty if nothing varies, since the only point was probed when the condition was read. */
    Optional<Peak> loudest() {
        if (range.isFixed()) {
            return Optional.empty();
        }
        corners().forEach(this::excessDb);
        for (int axis = 0; axis < range.axes(); axis++) {
            for (List<Integer> corner : corners()) {
                if (corner.get(axis) == 0) {
                    search(corner, axis);
                }
            }
        }
        for (int axis = 0; axis < range.axes() && range.axes() > 1; axis++) {
            search(loudestPoint, axis);
        }
        return Stream.concat(peakAt(loudestPoint).stream(), measure(range.namedAt(loudestPoint)).stream())
                .reduce(Peak::louder)
                .map(peak -> isEverywhere(peak)
                        ? new Peak(peak.levels(), peak.excessDb(), peak.direction(), peak.place(), "")
                        : peak);
    }

    /** Whether the level is the same at every point, in which case the message names no value. */
    private boolean isEverywhere(Peak peak) {
        return peaks.values().stream()
                .flatMap(Optional::stream)
                .allMatch(other -> other.excessDb() >= peak.excessDb() - FLAT_DB);
    }

    /** Searches the line through a point along one axis. */
    private void search(List<Integer> through, int axis) {
        Function<Integer, List<Integer>> point = position -> {
            List<Integer> moved = new ArrayList<>(through);
            moved.set(axis, position);
            return moved;
        };
        IntToDoubleFunction excess = position -> excessDb(point.apply(position));
        List<List<Stimulus>> line = ROUGH_GRID.stream()
                .map(position -> samplesAt(point.apply(position)).stream()
                        .map(Sample::stimulus)
                        .toList())
                .toList();
        boolean sameSource = isConstant(line, one -> List.of(one.sound(), one.hrtf(), one.direction()));
        if (sameSource && isConstant(line, one -> shaping(one, change -> false))) {
            // Only gains and delays change, so each ear's level in dB is a straight line, and highest at an end.
            excessDb(point.apply(0));
            excessDb(point.apply(END));
            return;
        }
        boolean gradual = line.stream().flatMap(List::stream).allMatch(LevelSearch::isWideNoise)
                && isConstant(line, one -> shaping(one, change -> GRADUAL.contains(change.getClass())));
        if (gradual
                && (sameSource ? ROUGH_GRID : COARSE_GRID)
                        .stream().allMatch(position -> excess.applyAsDouble(position) < -AMPLE_HEADROOM_DB)) {
            return;
        }
        searchFinely(excess);
    }

    private static void searchFinely(IntToDoubleFunction excess) {
        double[] excesses =
                FINE_GRID.stream().mapToDouble(excess::applyAsDouble).toArray();
        int last = excesses.length - 1;
        IntStream.rangeClosed(0, last)
                .filter(i -> {
                    double before = excesses[Math.max(0, i - 1)];
                    double after = excesses[Math.min(last, i + 1)];
                    return excesses[i] >= Math.max(before, after) && excesses[i] > Math.min(before, after) + FLAT_DB;
                })
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -excesses[i]))
                .limit(MAX_PEAKS)
                .forEach(i -> climb(
                        excess,
                        FINE_GRID.get(Math.max(0, i - 1)),
                        FINE_GRID.get(i),
                        FINE_GRID.get(Math.min(last, i + 1))));
    }

    /** A golden-section search for the peak between two positions, from the highest that is known between them. */
    private static void climb(IntToDoubleFunction excess, int from, int start, int to) {
        int low = from;
        int best = start;
        int high = to;
        while (high - low > 2) {
            boolean above = high - best > best - low;
            int next = best + (int) Math.round(GOLDEN_SECTION * (above ? high - best : low - best));
            if (excess.applyAsDouble(next) > excess.applyAsDouble(best)) {
                low = above ? best : low;
                high = above ? high : best;
                best = next;
            } else {
                low = above ? low : next;
                high = above ? next : high;
            }
        }
    }

    private static boolean isConstant(List<List<Stimulus>> line, Function<Stimulus, List<?>> aspect) {
        List<List<?>> first = line.get(0).stream().map(aspect).toList();
        return line.stream()
                .allMatch(stimuli -> stimuli.stream().map(aspect).toList().equals(first));
    }

    /** The modifications that do more than scale or delay an ear. A delay does move the peak of a click. */
    private static List<Modification> shaping(Stimulus stimulus, Predicate<Modification> ignored) {
        return stimulus.modifications().stream()
                .filter(change -> !change.onlyDelays() || stimulus.sound().waveform() instanceof Click)
                .filter(change -> !(change instanceof IldOffset) && !ignored.test(change))
                .toList();
    }

    private static boolean isWideNoise(Stimulus stimulus) {
        return stimulus.sound().waveform() instanceof Noise noise
                && noise.highHz() >= 4 * noise.lowHz() + WIDE_MARGIN_HZ;
    }

    /** By how many dB a point is too loud. This also updates the loudest point so far. */
    private double excessDb(List<Integer> point) {
        double excess = peakAt(point).map(Peak::excessDb).orElse(Double.NEGATIVE_INFINITY);
        if (excess > peakAt(loudestPoint).map(Peak::excessDb).orElse(Double.NEGATIVE_INFINITY) + ROUNDING_DB) {
            loudestPoint = point;
        }
        return excess;
    }

    private List<Sample> samplesAt(List<Integer> point) {
        return samples.computeIfAbsent(point, range::at);
    }

    private Optional<Peak> peakAt(List<Integer> point) {
        return peaks.computeIfAbsent(point, key -> measure(samplesAt(key)));
    }

    private Optional<Peak> measure(List<Sample> played) {
        return played.stream()
                .flatMap(sample -> (range.presentation().mirrored()
                                ? Stream.of(
                                        sample.stimulus(),
                                        sample.stimulus()
                                                .from(sample.stimulus()
                                                        .direction()
                                                        .mirrored()))
                                : Stream.of(sample.stimulus()))
                        .flatMap(stimulus -> LevelCheck.probes(stimulus, sample.task(), range.presentation()).stream())
                        .flatMap(probe -> measure(probe, sample.values()).stream()))
                .reduce(Peak::louder);
    }

    /** Empty for a stimulus that cannot be rendered, since that is never played. */
    private Optional<Peak> measure(LevelProbe probe, String values) {
        try {
            PeakLevels levels = meter.measure(probe);
            return Optional.of(
                    new Peak(levels, rig.excessDb(levels), probe.stimulus().direction(), range.place(), values));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private List<List<Integer>> corners() {
        return IntStream.range(0, 1 << Math.min(MAX_INDEPENDENT_AXES, range.axes()))
                .mapToObj(bits -> IntStream.range(0, range.axes())
                        .mapToObj(axis -> ((bits >> Math.min(axis, MAX_INDEPENDENT_AXES - 1)) & 1) * END)
                        .toList())
                .toList();
    }

    private static List<Integer> grid(int steps) {
        return IntStream.rangeClosed(0, steps).mapToObj(i -> i * (END / steps)).toList();
    }
}
