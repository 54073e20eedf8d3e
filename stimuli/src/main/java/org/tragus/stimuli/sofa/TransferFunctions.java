package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/**
 * The impulse responses of a file whose data type is TF or TF-E.
 *
 * @param spectra of the left and then the right ear of each response
 * @param all their inverse transforms, which may still run backward and wrap round
 */
record TransferFunctions(List<Spectrum> spectra, List<Hrir> all, ReadingNotes notes) implements SofaResponses {
    static TransferFunctions read(SofaFile file, DataLayout layout, ReadingNotes notes) {
        BadInputException.require(
                Arrays.equals(file.shape("Data.Real"), file.shape("Data.Imag")),
                "Data.Real and Data.Imag differ in shape");
        double[] real = file.rawVariable("Data.Real").values();
        double[] imaginary = file.rawVariable("Data.Imag").values();
        double[] frequencies = file.variable("N").values();
        int count = frequencies.length;
        BadInputException.require(count == layout.length(), "N and Data.Real disagree in the number of frequencies");
        int ears = 2 * layout.responses();
        // Dividing by a reference can leave NaN in the lowest bins of every response. Those bins count as missing.
        int skipped = IntStream.range(0, ears)
                .map(row ->
                        leadingMissingBins(layout.row(real, row / 2, row % 2), layout.row(imaginary, row / 2, row % 2)))
                .min()
                .orElseThrow();
        BadInputException.require(skipped < count, "Data.Real and Data.Imag hold no finite numbers");
        FrequencyGrid grid = FrequencyGrid.of(Arrays.copyOfRange(frequencies, skipped, count), ears);
        List<Spectrum> spectra = grid.spectra(
                IntStream.range(0, ears)
                        .mapToObj(row -> new FrequencyGrid.Values(
                                Arrays.copyOfRange(layout.row(real, row / 2, row % 2), skipped, count),
                                Arrays.copyOfRange(layout.row(imaginary, row / 2, row % 2), skipped, count)))
                        .toList(),
                notes);
        return new TransferFunctions(
                spectra,
                IntStream.range(0, layout.responses())
                        .mapToObj(i -> response(spectra.get(2 * i), spectra.get(2 * i + 1), grid.rateHz()))
                        .toList(),
                notes);
    }

    @Override
    public List<Hrir> aligned(List<Measurement> used) {
        boolean backward = CircularResponses.runBackward(used);
        if (backward) {
            notes.warn(
                    "its responses run backward in time, so that the louder ear lags or the sound swells, which marks"
                            + " the opposite sign convention for phase; the spectra are read as complex conjugates");
        }
        int rateHz = all.get(0).sampleRateHz();
        int shift = CircularResponses.shift(
                used.stream()
                        .flatMap(one ->
                                IntStream.range(0, 2).mapToObj(ear -> spectrum(2 * one.index() + ear, backward)))
                        .map(Spectrum::samples)
                        .toList(),
                IntStream.range(0, spectra.size())
                        .filter(row -> MeasurementScreening.isFinite(all.get(row / 2)))
                        .mapToObj(row -> spectrum(row, backward).samples()),
                rateHz,
                notes);
        return used.stream()
                .map(one -> response(
                        spectrum(2 * one.index(), backward).delayed(shift),
                        spectrum(2 * one.index() + 1, backward).delayed(shift),
                        rateHz))
                .toList();
    }

    private Spectrum spectrum(int row, boolean conjugate) {
        Spectrum stored = spectra.get(row);
        return conjugate ? new Spectrum(stored.real(), Samples.scaled(stored.imaginary(), -1), stored.size()) : stored;
    }

    private static Hrir response(Spectrum left, Spectrum right, int rateHz) {
        return new Hrir(new EarResponse(left.samples(), 0), new EarResponse(right.samples(), 0), rateHz);
    }

    private static int leadingMissingBins(double[] real, double[] imaginary) {
        return (int) IntStream.range(0, real.length)
                .takeWhile(i -> !MeasurementScreening.isNumber(real[i]) || !MeasurementScreening.isNumber(imaginary[i]))
                .count();
    }
}
