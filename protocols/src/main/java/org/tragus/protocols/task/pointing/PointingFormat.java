package org.tragus.protocols.task.pointing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;

/** A direction in the room, stored as "at AZIMUTH ELEVATION" in degrees. */
public record PointingFormat(Pointer pointer) implements ResponseFormat<Direction> {
    private static final String TAG = "at";
    /** Enough significant digits to give a double back exactly. */
    private static final int STORED_DIGITS = 17;

    private static final int LABEL_DIGITS = 5;

    /** The direction in a response of any task; empty if the subject did not point. */
    public static Optional<Direction> directionIn(Response response) {
        return response.hasTag(TAG) ? Optional.of(read(response)) : Optional.empty();
    }

    @Override
    public Response encode(Direction direction) {
        return Response.tagged(
                TAG,
                Stream.of(direction.azimuthDeg(), direction.elevationDeg())
                        .map(degrees -> Numbers.significant(degrees, STORED_DIGITS)));
    }

    @Override
    public Direction decode(Response response) {
        return read(response);
    }

    @Override
    public boolean isValid(Direction direction, TrialStimuli trial) {
        return true;
    }

    @Override
    public String label(Direction direction, TrialStimuli trial) {
        return Numbers.significant(direction.azimuthDeg(), LABEL_DIGITS)
                + (pointer.givesElevation() ? " " + Numbers.significant(direction.elevationDeg(), LABEL_DIGITS) : "");
    }

    @Override
    public List<ResponseItem> items(Direction direction, TrialStimuli trial) {
        return List.of();
    }

    @Override
    public Direction simulate(TrialStimuli trial, SimulatedSubject subject, RandomStream random) {
        Direction direction = subject.locate(!pointer.givesElevation());
        return pointer.givesElevation() ? direction : new Direction(direction.azimuthDeg(), 0);
    }

    private static Direction read(Response response) {
        List<Double> degrees = response.wordsAfter(TAG).map(Double::valueOf).toList();
        if (degrees.size() != 2) {
            throw new IllegalArgumentException("A direction needs two angles: " + response.code());
        }
        return new Direction(degrees.get(0), degrees.get(1));
    }
}
