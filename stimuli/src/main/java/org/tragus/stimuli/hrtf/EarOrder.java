package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.geometry.Direction;

/** Tells from the responses themselves whether left and right are exchanged. Published metadata cannot be trusted. */
final class EarOrder {
    private static final int ENOUGH_DIRECTIONS = 16;
    private static final double TYPICAL_ITD_SECONDS = 500e-6;
    private static final double TYPICAL_ILD_DB = 10;

    private EarOrder() {}

    static boolean reversed(List<Direction> directions, List<Hrir> responses) {
        double[] towardLeft = directions.stream()
                .mapToDouble(direction -> direction.vector().y())
                .toArray();
        int[] lateral = IntStream.range(0, towardLeft.length)
                .filter(i -> Math.abs(towardLeft[i]) > 0.2)
                .toArray();
        int count = Math.min(ENOUGH_DIRECTIONS, lateral.length);
        double agreement = 0;
        for (int i = 0; i < count; i++) {
            int index = lateral[i * lateral.length / count];
            Hrir response = responses.get(index);
            double heardLeft = response.itdSeconds() / TYPICAL_ITD_SECONDS
                    + direct(response).ildDb() / TYPICAL_ILD_DB;
            if (!Double.isNaN(heardLeft)) {
                agreement += towardLeft[index] * Math.max(-2, Math.min(2, heardLeft));
            }
        }
        return agreement < -0.02 * count;
    }

    /** A room's reverberation is equally loud in both ears, so only the first 3 ms tell them apart. */
    private static Hrir direct(Hrir response) {
        int rateHz = response.sampleRateHz();
        double onset = Math.min(
                Onset.of(response.left().taps(), rateHz),
                Onset.of(response.right().taps(), rateHz));
        int length = (int) Math.max(1, onset + 0.003 * rateHz);
        return response.mapEars(ear -> ear.withTaps(Arrays.copyOf(ear.taps(), length)));
    }
}
