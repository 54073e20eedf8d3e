package org.tragus.stimuli.hrtf.measurement;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;

/**
 * One response as a file holds it, before screening and selection.
 *
 * @param index its position among all the measurements that were read
 * @param label how messages name it, such as "measurement 3" or a file's name
 * @param distanceMetres 0 if the file states none
 */
public record Measurement(int index, String label, Direction direction, double distanceMetres, Hrir response) {
    @Override
    public String toString() {
        return direction + " (" + label + ")";
    }
}
