package org.tragus.stimuli.headphone;

import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.MinimumPhase;

/** Levels at rising frequencies above zero, joined by straight lines on a logarithmic axis, and held beyond the ends. */
record LevelCurve(double[] frequenciesHz, double[] levelsDb) {
    double lowestHz() {
        return frequenciesHz[0];
    }

    double highestHz() {
        return frequenciesHz[frequenciesHz.length - 1];
    }

    double levelDb(double frequencyHz) {
        if (frequencyHz <= lowestHz() || frequencyHz >= highestHz()) {
            return levelsDb[frequencyHz <= lowestHz() ? 0 : levelsDb.length - 1];
        }
        int found = Arrays.binarySearch(frequenciesHz, frequencyHz);
        int below = found >= 0 ? found : -found - 2;
        double share = log(frequencyHz / frequenciesHz[below]) / log(frequenciesHz[below + 1] / frequenciesHz[below]);
        return levelsDb[below] + share * (levelsDb[below + 1] - levelsDb[below]);
    }

    /** Returns the minimum-phase response whose spectrum at this FFT size is the sum of the curves' levels. */
    static double[] impulseResponse(List<LevelCurve> curves, int size, int rateHz) {
        return MinimumPhase.of(IntStream.rangeClosed(0, size / 2)
                .mapToDouble(bin -> curves.stream()
                        .mapToDouble(curve -> curve.levelDb((double) bin * rateHz / size))
                        .reduce(0, Double::sum))
                .map(Decibels::toAmplitude)
                .toArray());
    }
}
