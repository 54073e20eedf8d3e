package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.geometry.Direction;

/** Detects from the responses whether left and right are exchanged, because published metadata cannot be trusted. */
public final class EarOrder {
    private static final int MAX_DIRECTIONS = 16;
    private static final double TYPICAL_ITD_SECONDS = 500e-6;
    private static final double TYPICAL_ILD_DB = 10;
    private static final double DIRECT_SOUND_SECONDS = 0.003;
    private static final double MIN_LATERAL_SINE = 0.2;
    private static final double MIN_MEAN_CUE = 0.02;

    private EarOrder() {}

    static boolean reversed(List<Direction> directions, List<Hrir> responses) {
        int[] lateral = lateral(directions);
        double agreement = 0;
        for (int index : lateral) {
            Hrir response = responses.get(index);
            double leftwardCue = response.itdSeconds() / TYPICAL_ITD_SECONDS
                    + direct(response).ildDb() / TYPICAL_ILD_DB;
            if (!Double.isNaN(leftwardCue)) {
                agreement += directions.get(index).vector().y() * Math.max(-2, Math.min(2, leftwardCue));
            }
        }
        return agreement < -MIN_MEAN_CUE * lateral.length;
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
                .filter(i -> Math.abs(directions.get(i).vector().y()) > MIN_LATERAL_SINE)
                .toArray();
        int count = Math.min(MAX_DIRECTIONS, all.length);
        return IntStream.range(0, count).map(i -> all[i * all.length / count]).toArray();
    }

    /** The direct sound alone. Reverberation is equally loud in both ears, so it would hide the ILD. */
    private static Hrir direct(Hrir response) {
        int rateHz = response.sampleRateHz();
        double onset = Math.min(
                Onset.of(response.left().taps(), rateHz),
                Onset.of(response.right().taps(), rateHz));
        int length = (int) Math.max(1, onset + DIRECT_SOUND_SECONDS * rateHz);
        return response.mapEars(ear -> ear.withTaps(Arrays.copyOf(ear.taps(), length)));
    }
}
