package org.tragus.stimuli.hrtf.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Sorts measurements into shells of one distance each, and picks one, unless they are all one layout. */
public final class DistanceShells {
    /** Tracked positions scatter, so a new shell begins only where the distance changes by this fraction. */
    private static final double MIN_STEP = 0.05;
    /** Distances that spread by more than this fraction without such a step are cut into shells half as deep. */
    private static final double MAX_SPREAD = 0.2;
    /**
     * Where the same directions were measured at close distances, a shell's distances differ by at most this fraction.
     */
    private static final double ROUNDING = 0.002;

    /** Loudspeakers in a room, or a ring round a head that is off centre, lie within this ratio of distances. */
    private static final double MAX_LAYOUT_RATIO = 1.5;

    private DistanceShells() {}

    /** The shell that is asked for, or else the furthest one that holds more than a few stray measurements. */
    public static List<Measurement> choose(List<Measurement> all, HrtfSelection selection, ReadingNotes notes) {
        OptionalDouble wantedMetres = selection.distanceMetres();
        List<List<Measurement>> shells = shells(all);
        List<String> names = shells.stream()
                .map(shell -> name(shell) + " (" + Numbers.count(shell.size(), "measurement") + ")")
                .toList();
        List<Measurement> chosen;
        if (wantedMetres.isPresent()) {
            double wanted = wantedMetres.getAsDouble();
            chosen = shells.stream()
                    .min(Comparator.comparingDouble(shell -> errorMetres(shell, wanted)))
                    .filter(shell -> isAt(shell, wanted))
                    .orElseThrow(() -> new BadInputException(Numbers.fill(
                            "nothing was measured at {} m; the distances are {}", wanted, ReadingNotes.list(names))));
        } else if (selection.allDistances()) {
            chosen = all;
        } else if (shells.size() > 1 && isOneLayout(all)) {
            chosen = all;
            notes.warn(
                    "its distances run from {} and no direction is at two of them, so all are used as one layout; to choose among {}, end its name with #distance={}m",
                    name(all),
                    ReadingNotes.list(names),
                    furthest(all));
        } else {
            int largest = shells.stream().mapToInt(List::size).max().orElseThrow();
            chosen = shells.stream()
                    .filter(shell -> 10 * shell.size() >= largest)
                    .findFirst()
                    .orElseThrow();
            if (shells.size() > 1) {
                notes.warn(
                        "it holds several distances, and only {} is used; to choose among {}, end its name with"
                                + " #distance={}m, or with #distance=all to use them all",
                        name(chosen),
                        ReadingNotes.list(names),
                        furthest(shells.get(chosen.equals(shells.get(0)) ? 1 : 0)));
            }
        }
        if (shells.size() > 1) {
            notes.describe("Distances", String.join("; ", names));
        }
        if (chosen.size() < all.size()) {
            notes.atOtherDistances(shells.stream()
                    .filter(shell -> !shell.equals(chosen))
                    .flatMap(List::stream)
                    .map(Measurement::direction)
                    .toList());
        }
        describe(chosen, notes);
        if ((shells.size() == 1 || chosen.size() < all.size())
                && !selection.allDistances()
                && nearest(chosen) < (1 - MIN_STEP) * furthest(chosen)) {
            notes.warn("the distances scatter from {}, and are taken as one", name(chosen));
        }
        return chosen;
    }

    private static boolean isOneLayout(List<Measurement> all) {
        return stated(all).count() == all.size()
                && furthest(all) <= MAX_LAYOUT_RATIO * nearest(all)
                && repeatsAtOtherDistances(all.stream()
                                .sorted(Comparator.comparingDouble(Measurement::distanceMetres)
                                        .reversed())
                                .toList())
                        == 0;
    }

    /** Whether these measurements were made at this distance, within the precision with which people state one. */
    public static boolean isAt(List<Measurement> shell, double metres) {
        return errorMetres(shell, metres) <= MIN_STEP / 2 * metres;
    }

    /** The shells from far to near. Each keeps its measurements in the order of the file. */
    public static List<List<Measurement>> shells(List<Measurement> all) {
        List<Measurement> stated = all.stream()
                .filter(one -> one.distanceMetres() > 0)
                .sorted(Comparator.comparingDouble(Measurement::distanceMetres).reversed())
                .toList();
        List<Measurement> unstated =
                all.stream().filter(one -> one.distanceMetres() <= 0).toList();
        List<List<Measurement>> shells = new ArrayList<>();
        for (List<Measurement> run : split(stated, MIN_STEP, true)) {
            if (4 * repeatsAtOtherDistances(run) > run.size()) {
                shells.addAll(split(run, ROUNDING, false));
            } else if (nearest(run) < (1 - MAX_SPREAD) * furthest(run)) {
                shells.addAll(split(run, MAX_SPREAD / 2, false));
            } else {
                shells.add(run);
            }
        }
        if (!unstated.isEmpty()) {
            // Some programs leave the radius at 0 in all rows but the first. Such rows belong to the only shell.
            if (shells.size() == 1 && directions(all) == directions(stated) + directions(unstated)) {
                return List.of(all);
            }
            shells.add(unstated);
        }
        return shells.stream()
                .map(shell -> shell.stream()
                        .sorted(Comparator.comparingInt(Measurement::index))
                        .toList())
                .toList();
    }

    private static void describe(List<Measurement> shell, ReadingNotes notes) {
        if (furthest(shell) == 0) {
            return;
        }
        double first = stated(shell).findFirst().orElseThrow();
        notes.describe("Distance", Numbers.significant(first, 6) + " m");
        long unstated = shell.size() - stated(shell).count();
        if (unstated > 0) {
            notes.warn(
                    "no distance is stated for {}, so {} is assumed",
                    Numbers.count(unstated, "measurement"),
                    name(shell));
        }
    }

    /** Splits wherever a distance is smaller by {@code fraction} than the previous one, or than its part's first. */
    private static List<List<Measurement>> split(List<Measurement> farToNear, double fraction, boolean fromPrevious) {
        List<List<Measurement>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= farToNear.size(); i++) {
            double reference = farToNear.get(fromPrevious ? i - 1 : start).distanceMetres();
            if (i == farToNear.size() || farToNear.get(i).distanceMetres() < (1 - fraction) * reference) {
                parts.add(farToNear.subList(start, i));
                start = i;
            }
        }
        return parts;
    }

    private static int repeatsAtOtherDistances(List<Measurement> farToNear) {
        return Clusters.byDirection(farToNear, Measurement::direction).stream()
                .mapToInt(same -> split(same, ROUNDING, false).size() - 1)
                .sum();
    }

    private static int directions(List<Measurement> measurements) {
        return Clusters.byDirection(measurements, Measurement::direction).size();
    }

    private static double errorMetres(List<Measurement> shell, double wanted) {
        return Math.max(0, Math.max(nearest(shell) - wanted, wanted - furthest(shell)));
    }

    private static String name(List<Measurement> shell) {
        String near = Numbers.brief(nearest(shell));
        String far = Numbers.brief(furthest(shell));
        return (near.equals(far) ? far : near + " to " + far) + " m";
    }

    private static Stream<Double> stated(List<Measurement> shell) {
        return shell.stream().map(Measurement::distanceMetres).filter(metres -> metres > 0);
    }

    private static double nearest(List<Measurement> shell) {
        return stated(shell).min(Double::compare).orElse(0.0);
    }

    private static double furthest(List<Measurement> shell) {
        return stated(shell).max(Double::compare).orElse(0.0);
    }
}
