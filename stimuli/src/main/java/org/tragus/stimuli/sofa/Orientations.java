package org.tragus.stimuli.sofa;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;

/** The orientation of the listener or the source in each measurement, from its View and Up variables. */
record Orientations(Optional<Coordinates> views, Optional<Coordinates> ups) {
    private static final Vector3 AHEAD = new Vector3(1, 0, 0);
    private static final Vector3 UP = new Vector3(0, 0, 1);
    private static final double PARALLEL_SINE = 1e-6;

    /** An object's own axes, in the room's coordinates. */
    record Frame(Vector3 ahead, Vector3 left) {
        boolean isUnturned() {
            return ahead.x() == 1 && left.y() == 1;
        }

        Vector3 toLocal(Vector3 inRoom) {
            return new Vector3(inRoom.dot(ahead), inRoom.dot(left), inRoom.dot(ahead.cross(left)));
        }

        Vector3 toRoom(Vector3 local) {
            return ahead.times(local.x())
                    .plus(left.times(local.y()))
                    .plus(ahead.cross(left).times(local.z()));
        }
    }

    /**
     * {@code object} is Listener or Source. Converters that switch to spherical coordinates often leave the cartesian
     * defaults in place, 1 0 0 for the view and 0 0 1 for up, and those keep their usual meaning.
     */
    static Orientations read(SofaFile file, String object, int measurements, ReadingNotes notes) {
        Optional<Coordinates> views = Coordinates.readIfFilled(file, object + "View", measurements, notes);
        if (views.isEmpty()
                && file.has(object + "View")
                && !file.attribute(object + "View", "Type").equalsIgnoreCase("spherical")) {
            notes.warn("{}View holds no direction, so it is taken to point along the x axis", object);
        }
        return new Orientations(
                views.filter(view -> !(view.spherical() && view.isAll(1, 0, 0))),
                Coordinates.readIfFilled(file, object + "Up", measurements, notes)
                        .filter(up -> !(up.spherical() && up.isAll(0, 0, 1))));
    }

    boolean turns() {
        return views.filter(Coordinates::varies).isPresent();
    }

    /** Whether some measurement's up vector lies along its view, where an upright object is assumed. */
    boolean hasUpAlongView(int measurements) {
        return IntStream.range(0, measurements)
                .anyMatch(row -> view(row)
                        .flatMap(view -> ups.flatMap(up -> up.pointing(row)).map(up -> areParallel(up, view)))
                        .orElse(false));
    }

    /** Returns empty if the measurement's view holds no direction. */
    Optional<Frame> frame(int row) {
        return view(row).map(view -> {
            Vector3 up = ups.flatMap(all -> all.pointing(row))
                    .filter(given -> !areParallel(given, view))
                    .orElse(UP);
            if (!areParallel(up, view)) {
                return new Frame(view.unit(), up.cross(view).unit());
            }
            // An upright head that looks straight up or down has its left ear where its azimuth puts it.
            double azimuth = views.filter(Coordinates::spherical)
                    .flatMap(all -> all.point(row))
                    .map(point -> point.direction().azimuthDeg())
                    .orElse(0.0);
            return new Frame(view.unit(), new Direction(azimuth + 90, 0).vector());
        });
    }

    private Optional<Vector3> view(int row) {
        return views.isPresent() ? views.get().pointing(row) : Optional.of(AHEAD);
    }

    private static boolean areParallel(Vector3 one, Vector3 other) {
        return one.unit().cross(other.unit()).length() < PARALLEL_SINE;
    }
}
