package org.tragus.stimuli.sofa;

import java.util.List;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.Measurement;

/** The data of a SOFA file as impulse responses. */
interface SofaResponses {
    /** Returns every response in the order of the {@link DataLayout}. One that cannot be used holds NaN. */
    List<Hrir> all();

    /** Returns the responses of the measurements that are used, with one length and on one time axis. */
    default List<Hrir> aligned(List<Measurement> used) {
        return used.stream().map(Measurement::response).toList();
    }
}
