package org.tragus.stimuli.hrtf.measurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.MeasuredHrtf;

/** Groups items whose positions differ only by rounding. Groups and their members keep the given order. */
public final class Clusters {
    private record Cell(long x, long y, long z) {}

    private record Member(Vector3 point, int group) {}

    private Clusters() {}

    public static <T> List<List<T>> byDirection(List<T> items, Function<T, Direction> direction) {
        return byPlace(items, direction.andThen(Direction::vector), Math.toRadians(MeasuredHrtf.SAME_DIRECTION_DEG));
    }

    /** An item joins the group of an earlier one that lies within {@code tolerance} of it. */
    public static <T> List<List<T>> byPlace(List<T> items, Function<T, Vector3> place, double tolerance) {
        Map<Cell, List<Member>> cells = new HashMap<>();
        Map<Vector3, Integer> groupByPoint = new HashMap<>();
        Map<Integer, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            int group = groupByPoint.computeIfAbsent(place.apply(item), point -> {
                Cell cell = new Cell(
                        Math.round(point.x() / tolerance),
                        Math.round(point.y() / tolerance),
                        Math.round(point.z() / tolerance));
                int found = groupNear(point, cell, cells, tolerance, groups.size());
                cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(new Member(point, found));
                return found;
            });
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(item);
        }
        return List.copyOf(groups.values());
    }

    private static int groupNear(
            Vector3 point, Cell cell, Map<Cell, List<Member>> cells, double tolerance, int otherwise) {
        // Searches the 3 x 3 x 3 cells around the point.
        for (int i = 0; i < 27; i++) {
            Cell neighbour = new Cell(cell.x() + i % 3 - 1, cell.y() + i / 3 % 3 - 1, cell.z() + i / 9 - 1);
            for (Member member : cells.getOrDefault(neighbour, List.of())) {
                if (member.point().plus(point.times(-1)).length() <= tolerance) {
                    return member.group();
                }
            }
        }
        return otherwise;
    }
}
