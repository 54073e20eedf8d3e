package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.Locale;
import org.tragus.stimuli.input.BadInputException;

/**
 * The layout of a SOFA data variable. Responses are numbered by measurement, and within that by emitter.
 *
 * @param length the number of samples, frequencies or coefficients of one ear
 * @param emittersLast true for FIR-E and TF-E (M R N E), and false for the older FIRE (M R E N)
 */
record DataLayout(String name, int measurements, int emitters, int length, boolean emittersLast) {
    private static final int MAX_RESPONSES = 100_000;
    private static final int MAX_LENGTH = 2_000_000;

    static DataLayout of(SofaFile file, String name) {
        int[] shape = file.shape(name);
        BadInputException.require(
                (shape.length == 3 || shape.length == 4) && shape[1] == 2,
                "{} has the shape {}, but binaural data is measurements x 2 ears x samples{}",
                name,
                Arrays.toString(shape),
                shape.length >= 3 && shape[1] > 2 ? "; render a microphone array to two ears first" : "");
        boolean last = shape.length == 4 && emittersLast(file, shape);
        int emitters = shape.length == 3 ? 1 : shape[last ? 3 : 2];
        int length = shape[last ? 2 : shape.length - 1];
        BadInputException.require(
                (long) shape[0] * emitters <= MAX_RESPONSES && length <= MAX_LENGTH,
                "{} has the shape {}, and the limits are {} measurements and {} samples",
                name,
                Arrays.toString(shape),
                MAX_RESPONSES,
                MAX_LENGTH);
        BadInputException.require(shape[0] > 0 && emitters > 0 && length > 0, "{} is empty", name);
        BadInputException.require(
                emitters == 1
                        || !file.has("EmitterPosition")
                        || !file.attribute("EmitterPosition", "Type")
                                .toLowerCase(Locale.ROOT)
                                .contains("harmonics"),
                "{} holds spherical harmonics; evaluate them on a grid of directions, and save that as"
                        + " SimpleFreeFieldHRIR",
                name);
        return new DataLayout(name, shape[0], emitters, length, last);
    }

    /** Files that were upgraded by hand may have the new type's name and the old order, so sizes count first. */
    private static boolean emittersLast(SofaFile file, int[] shape) {
        int[] positions = file.has("EmitterPosition") ? file.shape("EmitterPosition") : new int[0];
        int stated = positions.length >= 2 ? positions[0] : 1;
        return (shape[2] == stated) != (shape[3] == stated)
                ? shape[3] == stated
                : !file.attribute("DataType").equalsIgnoreCase("FIRE");
    }

    int responses() {
        return measurements * emitters;
    }

    /** Returns the values of one ear of one response. */
    double[] row(double[] values, int response, int ear) {
        int start = (2 * (response / emitters) + ear) * emitters * length;
        int emitter = response % emitters;
        if (!emittersLast) {
            return Arrays.copyOfRange(values, start + emitter * length, start + (emitter + 1) * length);
        }
        double[] row = new double[length];
        Arrays.setAll(row, i -> values[start + i * emitters + emitter]);
        return row;
    }

    /** Returns the name of a response in messages. */
    String label(int response) {
        return "measurement " + (response / emitters + 1)
                + (emitters > 1 ? " of emitter " + (response % emitters + 1) : "");
    }
}
