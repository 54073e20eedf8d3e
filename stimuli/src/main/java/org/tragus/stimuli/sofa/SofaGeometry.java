package org.tragus.stimuli.sofa;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.sofa.Coordinates.Point;

/** Computes by AES69 the direction and distance of each measurement's source, relative to the listener's head. */
final class SofaGeometry {
    private static final Vector3 ORIGIN = new Vector3(0, 0, 0);
    private static final double SAME_METRES = 1e-9;

    /** An emitter further than this from its source is a loudspeaker of its own, and not a driver in one cabinet. */
    private static final double MAX_CABINET_METRES = 0.5;

    /**
     * The geometry of one measurement.
     *
     * @param seen the emitter relative to the listener's head; its radius is 0 if the file states no distance
     * @param listener in the room's coordinates, like {@code emitter}
     */
    record Placement(Point seen, Vector3 listener, Vector3 emitter) {}

    private final Coordinates sources;
    private final EmitterOffsets offsets;
    private final Optional<Coordinates> listeners;
    private final Orientations head;
    private final Orientations loudspeaker;
    /** Whether a source of radius 0 stands for a direction from the listener, and not for the room's origin. */
    private final boolean anglesOnly;

    SofaGeometry(SofaFile file, DataLayout layout, ReadingNotes notes) {
        int count = layout.measurements();
        boolean emittersOnly = !file.isFilled("SourcePosition") && file.isFilled("EmitterPosition");
        Coordinates stated = emittersOnly
                ? new Coordinates(new double[3], false, 1)
                : Coordinates.read(file, "SourcePosition", count, notes);
        offsets = EmitterOffsets.read(file, layout, stated, notes);
        sources = withoutPlaceholder(stated, offsets, file, notes);
        listeners = Coordinates.readIfFilled(file, "ListenerPosition", count, notes);
        head = Orientations.read(file, "Listener", count, notes);
        if (head.hasUpAlongView(count)) {
            notes.warn("ListenerUp lies along ListenerView, so the head is taken to be upright");
        }
        loudspeaker = offsets.byEmitter().isEmpty()
                ? new Orientations(Optional.empty(), Optional.empty())
                : Orientations.read(file, "Source", count, notes);
        boolean allAtOrigin = sources.isAll(0, 0, 0)
                && listeners.isEmpty()
                && offsets.byEmitter().isEmpty();
        if (allAtOrigin && !sources.spherical()) {
            notes.warn("SourcePosition is the listener's own place, so the source is taken to lie along the x axis");
        }
        anglesOnly = allAtOrigin
                || (sources.spherical()
                        && (listeners.isEmpty()
                                || IntStream.range(0, sources.rows())
                                        .mapToObj(sources::point)
                                        .flatMap(Optional::stream)
                                        .anyMatch(at -> at.radius() == 0
                                                && !at.direction().equals(Direction.AHEAD))));
    }

    /** MultiSpeakerBRIR's default SourcePosition is 1 m ahead, and writers that place the emitters in the room leave it so. */
    private static Coordinates withoutPlaceholder(
            Coordinates sources, EmitterOffsets offsets, SofaFile file, ReadingNotes notes) {
        if (!sources.spherical()
                || !sources.isAll(0, 0, 1)
                || offsets.byEmitter().isEmpty()) {
            return sources;
        }
        boolean apart = IntStream.range(0, offsets.byEmitter().size())
                .anyMatch(emitter -> offsets.of(emitter, 0)
                        .filter(offset -> offset.length() > MAX_CABINET_METRES)
                        .isPresent());
        if (apart && file.attribute("SOFAConventions").equals("MultiSpeakerBRIR")) {
            notes.warn(
                    "SourcePosition is the convention's default of 0 0 1, so it is taken for a placeholder, and EmitterPosition alone places the loudspeakers; if the source really is 1 m ahead, write it as cartesian");
            return new Coordinates(new double[3], false, 1);
        }
        if (apart) {
            notes.warn(
                    "SourcePosition is 0 0 1, and moves every emitter 1 m ahead; if it is only a placeholder, set it to 0 0 0");
        }
        return sources;
    }

    boolean headTurns() {
        return head.turns();
    }

    /** Returns empty if the positions have missing values, or put the emitter in the middle of the head. */
    Optional<Placement> place(int measurement, int emitter) {
        Optional<Point> source = sources.point(measurement);
        Optional<Vector3> listener =
                listeners.isPresent() ? listeners.get().point(measurement).map(Point::vector) : Optional.of(ORIGIN);
        Optional<Orientations.Frame> frame = head.frame(measurement);
        Optional<Vector3> offset = offsets.of(emitter, measurement)
                .flatMap(local -> loudspeaker.frame(measurement).map(axes -> axes.toRoom(local)));
        return source.isEmpty() || listener.isEmpty() || frame.isEmpty() || offset.isEmpty()
                ? Optional.empty()
                : place(source.get(), offset.get(), listener.get(), frame.get());
    }

    private Optional<Placement> place(Point source, Vector3 offset, Vector3 listener, Orientations.Frame frame) {
        Vector3 emitter =
                offset.length() == 0 ? source.vector() : source.vector().plus(offset);
        boolean fromHead = source.radius() == 0 ? anglesOnly : listener.length() == 0;
        if (offset.length() == 0 && fromHead) {
            // The file's own angles are kept where they can be, free of rounding.
            Direction direction = frame.isUnturned()
                    ? source.direction()
                    : Direction.of(frame.toLocal(source.direction().vector()));
            return Optional.of(new Placement(new Point(direction, source.radius()), listener, emitter));
        }
        Vector3 path = emitter.plus(listener.times(-1));
        return path.length() < SAME_METRES
                ? Optional.empty()
                : Optional.of(
                        new Placement(new Point(Direction.of(frame.toLocal(path)), path.length()), listener, emitter));
    }
}
