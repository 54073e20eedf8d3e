package org.tragus.stimuli.sofa;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.measurement.Clusters;
import org.tragus.stimuli.hrtf.measurement.DistanceShells;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Picks one listener position and one emitter from a file that holds several. */
final class RoomChoice {
    /** A tracked head sways, so positions within this distance count as the same. */
    private static final double SAME_METRES = 0.04;

    private static final int MAX_SOURCES_AS_EMITTERS = 128;

    /** A measurement with the places of its listener and emitter. {@code emitter} counts from 0. */
    record Placed(Measurement measurement, int emitter, SofaGeometry.Placement placement) {}

    private RoomChoice() {}

    static List<Measurement> choose(
            List<Placed> all, int emitters, boolean headTurns, HrtfSelection selection, ReadingNotes notes) {
        Function<Placed, Vector3> listener = one -> one.placement().listener();
        List<Placed> atListener =
                pick(Clusters.byPlace(all, listener, SAME_METRES), listener, selection, Dimension.LISTENER, notes);
        List<List<Placed>> byEmitter;
        if (emitters > 1) {
            TreeMap<Integer, List<Placed>> found = atListener.stream()
                    .collect(Collectors.groupingBy(Placed::emitter, TreeMap::new, Collectors.toList()));
            byEmitter = IntStream.range(0, emitters)
                    .mapToObj(emitter -> found.getOrDefault(emitter, List.of()))
                    .toList();
        } else {
            byEmitter = headTurns ? bySource(atListener) : List.of(atListener);
        }
        return measurements(pick(byEmitter, one -> one.placement().emitter(), selection, Dimension.EMITTER, notes));
    }

    private enum Dimension {
        LISTENER("listener", "listener position", "Listener positions"),
        EMITTER("emitter", "emitter", "Emitters");

        private final String key;
        private final String noun;
        private final String heading;

        Dimension(String key, String noun, String heading) {
            this.key = key;
            this.noun = noun;
            this.heading = heading;
        }
    }

    /**
     * A file with no emitter dimension may still hold a turn of the head for each of several loudspeakers. They count
     * as emitters if they give the same directions; an arc of loudspeakers round a turntable does not.
     */
    private static List<List<Placed>> bySource(List<Placed> all) {
        List<List<Placed>> sources =
                Clusters.byPlace(all, one -> one.placement().emitter(), SAME_METRES);
        int distinct = DistanceShells.shells(measurements(all)).stream()
                .mapToInt(shell ->
                        Clusters.byDirection(shell, Measurement::direction).size())
                .sum();
        return sources.size() <= MAX_SOURCES_AS_EMITTERS && 4 * (all.size() - distinct) > all.size()
                ? sources
                : List.of(all);
    }

    private static List<Placed> pick(
            List<List<Placed>> groups,
            Function<Placed, Vector3> place,
            HrtfSelection selection,
            Dimension dimension,
            ReadingNotes notes) {
        List<String> names = IntStream.range(0, groups.size())
                .mapToObj(i -> (i + 1)
                        + (groups.get(i).isEmpty()
                                ? " with no position"
                                : " at " + text(place.apply(groups.get(i).get(0)))))
                .toList();
        if (groups.size() > 1) {
            notes.describe(dimension.heading, String.join("; ", names));
        }
        OptionalInt wanted = dimension == Dimension.LISTENER ? selection.listener() : selection.emitter();
        if (wanted.isPresent()) {
            int number = wanted.getAsInt();
            BadInputException.require(
                    number <= groups.size() && !groups.get(number - 1).isEmpty(),
                    "there is no {} {}; the file has {}",
                    dimension.noun,
                    number,
                    groups.size() == 1 ? "only one" : ReadingNotes.list(names));
            return groups.get(number - 1);
        }
        if (groups.size() == 1) {
            return groups.get(0);
        }
        String advice =
                Numbers.fill("to choose among {}, end its name with #{}=2", ReadingNotes.list(names), dimension.key);
        if (groups.stream().allMatch(group -> directionCount(group) <= 1)) {
            notes.warn(
                    "each of its {} {}s gives one direction, so all are used; {}",
                    groups.size(),
                    dimension.noun,
                    advice);
            return groups.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(one -> one.measurement().index()))
                    .toList();
        }
        int first = IntStream.range(0, groups.size())
                .filter(i -> !groups.get(i).isEmpty())
                .boxed()
                .min(Comparator.comparing(
                        i -> groups.get(i).stream().noneMatch(one -> isUsable(one.measurement(), selection))))
                .orElseThrow();
        notes.warn("it holds {} {}s, and only number {} is used; {}", groups.size(), dimension.noun, first + 1, advice);
        return groups.get(first);
    }

    /** By default, a listener position or an emitter is skipped if it has no sound from the chosen distance. */
    private static boolean isUsable(Measurement one, HrtfSelection selection) {
        return MeasurementScreening.isFinite(one.response())
                && Samples.peak(one.response().left().taps())
                                + Samples.peak(one.response().right().taps())
                        > 0
                && selection.distanceMetres().stream().allMatch(wanted -> DistanceShells.isAt(List.of(one), wanted));
    }

    private static int directionCount(List<Placed> group) {
        return Clusters.byDirection(measurements(group), Measurement::direction).size();
    }

    private static List<Measurement> measurements(List<Placed> group) {
        return group.stream().map(Placed::measurement).toList();
    }

    private static String text(Vector3 place) {
        return Numbers.fill("({}, {}, {}) m", rounded(place.x()), rounded(place.y()), rounded(place.z()));
    }

    private static double rounded(double metres) {
        return Math.rint(metres * 1000) / 1000;
    }
}
