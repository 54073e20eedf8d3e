package org.tragus.stimuli.sofa;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.input.BadInputException;

/** Where each measurement's source lies as the listener sees it. */
final class SourcePositions {
    record Position(Direction direction, double distanceMetres) {}

    private SourcePositions() {}

    static List<Position> read(SofaFile file, int measurements) {
        List<Position> sources = positions(file, "SourcePosition", "SourcePosition", measurements);
        List<Vector3> listeners =
                vectors(file, "ListenerPosition", "ListenerPosition", measurements, new Vector3(0, 0, 0));
        List<Vector3> views = vectors(file, "ListenerView", "ListenerView", measurements, new Vector3(1, 0, 0));
        List<Vector3> ups = vectors(file, "ListenerUp", "ListenerView", measurements, new Vector3(0, 0, 1));
        List<Position> seen = new ArrayList<>();
        for (int i = 0; i < measurements; i++) {
            seen.add(seenFrom(sources.get(i), listeners.get(i), views.get(i), ups.get(i)));
        }
        return seen;
    }

    private static Position seenFrom(Position source, Vector3 listener, Vector3 view, Vector3 up) {
        boolean centred = listener.length() == 0;
        // Files that give the view in spherical coordinates often leave the cartesian default in ListenerUp.
        Vector3 above = up.cross(view).length() < 1e-6 ? new Vector3(0, 0, 1) : up;
        BadInputException.require(above.cross(view).length() > 0, "ListenerView does not say where the listener looks");
        Vector3 ahead = view.unit();
        Vector3 left = above.cross(view).unit();
        if (centred && ahead.x() == 1 && left.y() == 1) {
            return source;
        }
        Vector3 offset = source.direction()
                .vector()
                .times(centred ? 1 : source.distanceMetres())
                .plus(listener.times(-1));
        return new Position(
                Direction.of(new Vector3(offset.dot(ahead), offset.dot(left), offset.dot(ahead.cross(left)))),
                centred ? source.distanceMetres() : offset.length());
    }

    private static List<Vector3> vectors(SofaFile file, String name, String typedBy, int measurements, Vector3 usual) {
        if (!file.has(name) || !file.has(typedBy)) {
            return Collections.nCopies(measurements, usual);
        }
        return positions(file, name, typedBy, measurements).stream()
                .map(position -> position.direction().vector().times(position.distanceMetres()))
                .toList();
    }

    private static List<Position> positions(SofaFile file, String name, String typedBy, int measurements) {
        SofaFile.Variable variable = file.variable(name);
        String type = file.attribute(typedBy, "Type").toLowerCase(Locale.ROOT);
        String units = file.attribute(typedBy, "Units").toLowerCase(Locale.ROOT);
        boolean spherical = type.equals("spherical") || (type.isEmpty() && units.startsWith("deg"));
        BadInputException.require(
                spherical
                        || type.equals("cartesian")
                        || (type.isEmpty() && (units.startsWith("met") || name.startsWith("Listener"))),
                "{}:Type is \"{}\", and must be spherical or cartesian",
                typedBy,
                type);
        BadInputException.require(!units.startsWith("rad"), "{}:Units is \"{}\", and must be degrees", typedBy, units);
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < measurements; i++) {
            double[] row = variable.row(i, measurements, 3);
            Vector3 point = new Vector3(row[0], row[1], row[2]);
            if (!spherical) {
                positions.add(new Position(Direction.of(point), point.length()));
            } else if (Math.abs(row[1]) <= 90) {
                positions.add(new Position(new Direction(row[0], row[1]), row[2]));
            } else {
                // Some sets count elevation on over the top of the head.
                double elevation = Math.toRadians(row[1]);
                Vector3 level = new Direction(row[0], 0).vector().times(cos(elevation));
                positions.add(new Position(Direction.of(level.plus(new Vector3(0, 0, sin(elevation)))), row[2]));
            }
        }
        return positions;
    }
}
