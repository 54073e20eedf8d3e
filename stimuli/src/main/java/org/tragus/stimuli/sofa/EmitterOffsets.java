package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/**
 * EmitterPosition, which AES69 gives in the source's own coordinate system.
 *
 * @param byEmitter empty if every emitter lies at the source's origin
 */
record EmitterOffsets(List<Coordinates> byEmitter) {
    private static final String NAME = "EmitterPosition";
    private static final EmitterOffsets NONE = new EmitterOffsets(List.of());

    static EmitterOffsets read(SofaFile file, DataLayout layout, Coordinates sources, ReadingNotes notes) {
        if (!file.isFilled(NAME)) {
            return NONE;
        }
        SofaFile.Variable variable = file.rawVariable(NAME);
        int[] shape = variable.shape();
        double[] values = variable.values();
        int stated = shape.length >= 2 ? shape[0] : 1;
        int rows = values.length / (3 * stated);
        BadInputException.require(
                values.length == 3 * stated * rows
                        && (shape.length < 2 || shape[1] == 3)
                        && (rows == 1 || rows == layout.measurements()),
                "{} has the shape {}, but needs emitters x 3 x 1, or emitters x 3 x {}",
                NAME,
                Arrays.toString(shape),
                layout.measurements());
        List<Coordinates> byEmitter;
        if (stated == layout.emitters()) {
            Coordinates type = Coordinates.typed(file, NAME, values, notes);
            byEmitter = IntStream.range(0, stated)
                    .mapToObj(emitter -> new Coordinates(
                            IntStream.range(0, 3 * rows)
                                    .mapToDouble(i -> values[(3 * emitter + i % 3) * rows + i / 3])
                                    .toArray(),
                            type.spherical(),
                            type.metresPerUnit()))
                    .toList();
        } else if (layout.emitters() == 1 && stated == layout.measurements() && rows == 1 && !sources.varies()) {
            notes.warn("{} has a row for each measurement, and each is taken as that measurement's loudspeaker", NAME);
            byEmitter = List.of(Coordinates.typed(file, NAME, values, notes));
        } else {
            BadInputException.require(
                    layout.emitters() == 1,
                    "{} places {} emitters, but the data has {}",
                    NAME,
                    stated,
                    layout.emitters());
            notes.warn("{} places {} emitters, but the data has one; SourcePosition alone is used", NAME, stated);
            return NONE;
        }
        if (sources.varies() && layout.emitters() == 1) {
            if (Arrays.equals(byEmitter.get(0).values(), sources.values())) {
                notes.warn("{} is a copy of SourcePosition, and is not added to it", NAME);
                return NONE;
            }
            notes.warn("{} is added to each SourcePosition, as AES69 prescribes, which moves the directions", NAME);
        }
        return new EmitterOffsets(byEmitter);
    }

    /** Returns empty if the row has missing values. */
    Optional<Vector3> of(int emitter, int measurement) {
        return byEmitter.isEmpty()
                ? Optional.of(new Vector3(0, 0, 0))
                : byEmitter.get(emitter).point(measurement).map(Coordinates.Point::vector);
    }
}
