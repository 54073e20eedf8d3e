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
    private static final double ONSET_THRESHOLD = 0.1;
    private static final double MIN_BAND_SHARE = 0.001;
    private static final double MAX_ITD_SECONDS = 0.025;
    private static final double FITTED_BAND_SHARE = 0.9;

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

    /** The change of ITD below a frequency; NaN if either interval has almost no energy there. */
    public static double itdSecondsBelow(double highHz, RenderedInterval reference, RenderedInterval target) {
        return hasEnergyBelow(highHz, reference.audio()) && hasEnergyBelow(highHz, target.audio())
                ? itdChange(reference.audio(), target.audio(), highHz)
                : Double.NaN;
    }

    private static boolean hasEnergyBelow(double highHz, Stereo audio) {
        int size = Spectrum.fastSize(audio.frames());
        Spectrum both = crossSpectrum(audio, size);
        double below = 0;
        double all = 0;
        for (int bin = 1; bin < both.bins(); bin++) {
            all += both.magnitude(bin);
            below += (double) bin * audio.sampleRateHz() / size <= highHz ? both.magnitude(bin) : 0;
        }
        return below > MIN_BAND_SHARE * all;
    }

    /** The lag that best aligns the two interaural cross-spectra, refined by a line fitted to the residual phase. */
    private static double itdChange(Stereo from, Stereo to, double highHz) {
        int size = Spectrum.fastSize(
                Math.max(from.frames(), to.frames()) + (int) (2 * MAX_ITD_SECONDS * from.sampleRateHz()));
        Spectrum product = crossSpectrum(from, size).timesConjugate(crossSpectrum(to, size));
        // Partial whitening keeps the loudest band from dominating.
        Spectrum change =
                product.scaled(bin -> product.power(bin) > 0 && (double) bin * from.sampleRateHz() / size <= highHz
                        ? 1 / Math.sqrt(product.magnitude(bin))
                        : 0);
        double[] correlation = change.samples();
        int maxLag = (int) (MAX_ITD_SECONDS * from.sampleRateHz());
        double lag = IntStream.rangeClosed(-maxLag, maxLag)
                .boxed()
                .max(Comparator.comparingDouble(at -> correlation[Math.floorMod(at, size)]))
                .orElseThrow();
        for (int round = 0; round < 2; round++) {
            Spectrum residual = change.delayed(-lag);
            double slope = 0;
            double weight = 0;
            for (int bin = 1; bin < FITTED_BAND_SHARE * residual.bins(); bin++) {
                double angle = 2 * Math.PI * bin / size;
                slope -= angle * residual.imaginary()[bin];
                weight += angle * angle * residual.magnitude(bin);
            }
            lag += slope / weight;
        }
        return lag / from.sampleRateHz();
    }

    private static Spectrum crossSpectrum(Stereo audio, int size) {
        return Spectrum.of(audio.left(), size).timesConjugate(Spectrum.of(audio.right(), size));
    }

    private static double onset(RenderedInterval rendering) {
        return Stream.of(rendering.audio().left(), rendering.audio().right())
                        .mapToInt(ear -> {
                            double threshold = ONSET_THRESHOLD * Samples.peak(ear);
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
