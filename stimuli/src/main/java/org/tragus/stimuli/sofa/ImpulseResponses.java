package org.tragus.stimuli.sofa;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;

/** The responses of a file whose data type is FIR, FIR-E or FIRE. */
record ImpulseResponses(List<Hrir> all) implements SofaResponses {
    static ImpulseResponses read(SofaFile file, DataLayout layout, ReadingNotes notes) {
        double[] data = file.rawVariable(layout.name()).values();
        Timing timing = Timing.read(file, layout, notes);
        return new ImpulseResponses(IntStream.range(0, layout.responses())
                .mapToObj(i -> timing.response(i, layout.row(data, i, 0), layout.row(data, i, 1)))
                .toList());
    }
}
