package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.geometry.Direction;

/** Tells from the responses themselves whether left and right are exchanged. Published metadata cannot be trusted. */
public final class EarOrder {
    private static final int ENOUGH_DIRECTIONS = 16;
    private static final double TYPICAL_ITD_SECONDS = 500e-6;
    private static final double TYPICAL_ILD_DB = 10;

    private EarOrder() {}

    static boolean reversed(List<Direction> directions, List<Hrir> responses) {
        int[] lateral = lateral(directions);
        double agreement = 0;
        for (int index : lateral) {
            Hrir response = responses.get(index);
            double heardLeft = response.itdSeconds() / TYPICAL_ITD_SECONDS
                    + direct(response).ildDb() / TYPICAL_ILD_DB;
            if (!Double.isNaN(heardLeft)) {
                agreement += directions.get(index).vector().y() * Math.max(-2, Math.min(2, heardLeft));
            }
        }
        return agreement < -0.02 * lateral.length;
    }

    /** Whether the earlier ear is the quieter one in most of the lateral directions that have both cues. */
    public static boolean cuesDisagree(List<Direction> directions, List<Hrir> responses) {
        double agreement = 0;
        for (int index : lateral(directions)) {
            double itdSeconds = responses.get(index).itdSeconds();
            double ildDb = direct(responses.get(index)).ildDb();
            if (Math.abs(itdSeconds) > TYPICAL_ITD_SECONDS / 10
                    && Math.abs(ildDb) > TYPICAL_ILD_DB / 10
                    && Double.isFinite(ildDb)) {
                agreement += Math.signum(itdSeconds * ildDb);
            }
        }
        return agreement < 0;
    }

    /** A sample of the directions away from the median plane. */
    private static int[] lateral(List<Direction> directions) {
        int[] all = IntStream.range(0, directions.size())
                .filter(i -> Math.abs(directions.get(i).vector().y()) > 0.2)
                .toArray();
        int count = Math.min(ENOUGH_DIRECTIONS, all.length);
        return IntStream.range(0, count).map(i -> all[i * all.length / count]).toArray();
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
