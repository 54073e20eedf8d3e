package org.tragus.stimuli.hrtf;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.geometry.DirectionGrid.Neighbour;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** A set of measured responses, with interpolation between them. */
public final class MeasuredHrtf implements Hrtf {
    /** Files store rounded positions, so directions that lie this close together count as the same. */
    public static final double SAME_DIRECTION_DEG = 0.02;
    /** Neighbours further apart than this lie across a hole in the grid. */
    private static final double MAX_GAP_DEG = 61;

    private static final double MAX_OUTSIDE_DEG = 5;
    private static final double WARN_COARSE_DEG = 11;
    private static final double WARN_OUTSIDE_DEG = 0.5;

    private final String name;
    private final List<Direction> directions;
    private final List<Hrir> responses;
    private final List<Direction> atOtherDistances;
    private final DirectionGrid grid;
    private final boolean earsReversed;

    /** The responses must agree in length and rate. {@code name} stands for the set in messages. */
    public MeasuredHrtf(String name, List<Direction> directions, List<Hrir> responses) {
        this(name, directions, responses, List.of());
    }

    /** {@code atOtherDistances} are the directions that the file holds, but that were left out for their distance. */
    public MeasuredHrtf(
            String name, List<Direction> directions, List<Hrir> responses, List<Direction> atOtherDistances) {
        if (directions.isEmpty() || directions.size() != responses.size()) {
            throw new IllegalArgumentException("Each of at least one direction needs one response");
        }
        this.name = name;
        this.atOtherDistances = List.copyOf(atOtherDistances);
        this.directions = List.copyOf(directions);
        this.responses = List.copyOf(responses);
        grid = new DirectionGrid(directions);
        earsReversed = EarOrder.reversed(directions, responses);
    }

    @Override
    public Hrir at(Direction direction) {
        List<Neighbour> neighbours = neighbours(direction);
        if (neighbours.size() == 1) {
            return responses.get(neighbours.get(0).index());
        }
        return Interpolation.of(
                neighbours.stream()
                        .map(neighbour -> responses.get(neighbour.index()))
                        .toList(),
                neighbours.stream().mapToDouble(Neighbour::weight).toArray());
    }

    @Override
    public Optional<String> caution(Direction direction) {
        Vector3 reached = centre(neighbours(direction));
        double missDeg = reached.degreesTo(direction.vector());
        if (missDeg > WARN_OUTSIDE_DEG) {
            return Optional.of(Numbers.fill(
                    "{} lies {} deg outside what {} measured; {} is used",
                    direction,
                    missDeg,
                    name,
                    Direction.of(reached)));
        }
        double nearestDeg = degreesBetween(direction, grid.nearest(direction));
        return nearestDeg > WARN_COARSE_DEG
                ? Optional.of(Numbers.fill(
                        "{} is interpolated, and {} has no measurement nearer than {} deg",
                        direction,
                        name,
                        nearestDeg))
                : Optional.empty();
    }

    @Override
    public int sampleRateHz() {
        return responses.get(0).sampleRateHz();
    }

    @Override
    public List<Direction> directions() {
        return directions;
    }

    /** The responses as measured, in the order of {@link #directions}. */
    public List<Hrir> responses() {
        return responses;
    }

    @Override
    public boolean earsReversed() {
        return earsReversed;
    }

    private List<Neighbour> neighbours(Direction direction) {
        int nearest = grid.nearest(direction);
        double nearestDeg = degreesBetween(direction, nearest);
        if (nearestDeg > SAME_DIRECTION_DEG) {
            List<Neighbour> around = grid.around(direction);
            if (!around.isEmpty()
                    && widestGapDeg(around) <= MAX_GAP_DEG
                    && centre(around).degreesTo(direction.vector()) <= MAX_OUTSIDE_DEG) {
                return around;
            }
        }
        if (nearestDeg <= MAX_OUTSIDE_DEG) {
            return List.of(new Neighbour(nearest, 1));
        }
        boolean leftOut = atOtherDistances.stream()
                .anyMatch(other -> other.vector().degreesTo(direction.vector()) < nearestDeg - SAME_DIRECTION_DEG);
        throw new BadInputException(Numbers.fill(
                "{} is outside the region that {} measured; the nearest measurement is {} deg away, at {}{}",
                direction,
                name,
                nearestDeg,
                directions.get(nearest),
                leftOut
                        ? "; a closer one was left out for its distance, and #distance=all after the name uses it"
                        : ""));
    }

    private double widestGapDeg(List<Neighbour> neighbours) {
        return neighbours.stream()
                .flatMapToDouble(one -> neighbours.stream()
                        .mapToDouble(other -> degreesBetween(directions.get(one.index()), other.index())))
                .max()
                .orElse(0);
    }

    private Vector3 centre(List<Neighbour> neighbours) {
        return neighbours.stream()
                .map(neighbour -> directions.get(neighbour.index()).vector().times(neighbour.weight()))
                .reduce(new Vector3(0, 0, 0), Vector3::plus);
    }

    private double degreesBetween(Direction direction, int index) {
        return direction.vector().degreesTo(directions.get(index).vector());
    }
}
