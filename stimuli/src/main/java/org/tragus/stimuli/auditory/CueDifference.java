package org.tragus.stimuli.auditory;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedInterval;

/**
 * How one rendering differs from another of the same sound, measured from their samples alone.
 *
 * @param itdSeconds the change of ITD, from the interaural phase; NaN if either is silent
 * @param levelDb the change of the two ears' mean level
 * @param onsetSeconds how much later the sound begins, as the mean of both ears
 */
public record CueDifference(
        double itdSeconds, double ildDb, double levelDb, double lengthSeconds, double onsetSeconds) {
    private static final double ONSET_SHARE = 0.1;
    private static final double MIN_BAND_SHARE = 0.001;
    private static final double WIDEST_ITD_SECONDS = 0.025;

    public static CueDifference between(RenderedInterval reference, RenderedInterval target) {
        Stereo from = reference.audio();
        Stereo to = target.audio();
        double leftDb = Decibels.ofPower(Samples.energy(to.left()) / Samples.energy(from.left()));
        double rightDb = Decibels.ofPower(Samples.energy(to.right()) / Samples.energy(from.right()));
        return new CueDifference(
                Double.isFinite(leftDb + rightDb) ? itdChange(from, to, Double.POSITIVE_INFINITY) : Double.NaN,
                leftDb - rightDb,
                (leftDb + rightDb) / 2,
                (double) (target.soundFrames() - reference.soundFrames()) / from.sampleRateHz(),
                (onset(target) - onset(reference)) / from.sampleRateHz());
    }

    /** The change of ITD below a frequency; NaN if either rendering has next to no sound there. */
    public static double itdSecondsBelow(double highHz, RenderedInterval reference, RenderedInterval target) {
        return soundsBelow(highHz, reference.audio()) && soundsBelow(highHz, target.audio())
                ? itdChange(reference.audio(), target.audio(), highHz)
                : Double.NaN;
    }

    private static boolean soundsBelow(double highHz, Stereo audio) {
        int size = Spectrum.fastSize(audio.frames());
        Spectrum both = interaural(audio, size);
        double below = 0;
        double all = 0;
        for (int bin = 1; bin < both.bins(); bin++) {
            all += both.magnitude(bin);
            below += (double) bin * audio.sampleRateHz() / size <= highHz ? both.magnitude(bin) : 0;
        }
        return below > MIN_BAND_SHARE * all;
    }

    /** The lag at which the one interaural spectrum best matches the other, refined on the phase that is left. */
    private static double itdChange(Stereo from, Stereo to, double highHz) {
        int size = Spectrum.fastSize(
                Math.max(from.frames(), to.frames()) + (int) (2 * WIDEST_ITD_SECONDS * from.sampleRateHz()));
        Spectrum product = interaural(from, size).timesConjugate(interaural(to, size));
        // The root keeps the loudest band from deciding alone.
        Spectrum change =
                product.scaled(bin -> product.power(bin) > 0 && (double) bin * from.sampleRateHz() / size <= highHz
                        ? 1 / Math.sqrt(product.magnitude(bin))
                        : 0);
        double[] match = change.samples();
        int reach = (int) (WIDEST_ITD_SECONDS * from.sampleRateHz());
        double lag = IntStream.rangeClosed(-reach, reach)
                .boxed()
                .max(Comparator.comparingDouble(at -> match[Math.floorMod(at, size)]))
                .orElseThrow();
        for (int round = 0; round < 2; round++) {
            Spectrum left = change.delayed(-lag);
            double slope = 0;
            double weight = 0;
            for (int bin = 1; bin < 0.9 * left.bins(); bin++) {
                double angle = 2 * Math.PI * bin / size;
                slope -= angle * left.imaginary()[bin];
                weight += angle * angle * left.magnitude(bin);
            }
            lag += slope / weight;
        }
        return lag / from.sampleRateHz();
    }

    private static Spectrum interaural(Stereo audio, int size) {
        return Spectrum.of(audio.left(), size).timesConjugate(Spectrum.of(audio.right(), size));
    }

    private static double onset(RenderedInterval rendering) {
        return Stream.of(rendering.audio().left(), rendering.audio().right())
                        .mapToInt(ear -> {
                            double threshold = ONSET_SHARE * Samples.peak(ear);
                            return IntStream.range(0, ear.length)
                                    .filter(i -> Math.abs(ear[i]) > threshold)
                                    .findFirst()
                                    .orElse(0);
                        })
                        .average()
                        .orElseThrow()
                - rendering.startFrame();
    }
}
