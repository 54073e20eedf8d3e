package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;

/** Turns the spectra of a file whose data type is TF into impulse responses, at twice the highest frequency. */
final class TransferFunctions {
    private static final double LEAD_SECONDS = 0.002;

    private TransferFunctions() {}

    static List<Hrir> read(SofaFile file, Consumer<String> warnings) {
        SofaFile.Variable real = ImpulseResponses.binaural(file, "Data.Real");
        SofaFile.Variable imaginary = ImpulseResponses.binaural(file, "Data.Imag");
        double[] frequencies = file.variable("N").values();
        int count = frequencies.length;
        BadInputException.require(
                count >= 2 && count == real.shape()[2] && Arrays.equals(real.shape(), imaginary.shape()),
                "N, Data.Real and Data.Imag disagree in the number of frequencies");
        int firstBin = frequencies[0] == 0 ? 0 : 1;
        int size = 2 * (count - 1 + firstBin);
        int rateHz = ImpulseResponses.rate("N", Math.rint(2 * frequencies[count - 1]));
        for (int i = 0; i < count; i++) {
            BadInputException.require(
                    Math.abs(frequencies[i] * size / rateHz - firstBin - i) < 0.01,
                    "N must rise in equal steps from 0 Hz or from one step, and {} Hz does not fit",
                    frequencies[i]);
        }
        int rows = 2 * real.shape()[0];
        List<Spectrum> spectra = IntStream.range(0, rows)
                .mapToObj(row -> spectrum(real.row(row, rows, count), imaginary.row(row, rows, count), size))
                .toList();
        if (louderEarLags(spectra)) {
            warnings.accept("the louder ear lags in its spectra, which marks the opposite sign convention for phase;"
                    + " they are read as complex conjugates");
            spectra = spectra.stream()
                    .map(spectrum -> new Spectrum(spectrum.real(), Samples.scaled(spectrum.imaginary(), -1), size))
                    .toList();
        }
        // Referred to the head's centre, the nearer ear's response begins before time zero and wraps to the end.
        int earliest =
                spectra.stream().mapToInt(TransferFunctions::signedPeak).min().orElse(0);
        int shift = Math.max(0, Math.min(size / 4, (int) (LEAD_SECONDS * rateHz)) - earliest);
        List<EarResponse> ears = spectra.stream()
                .map(spectrum -> new EarResponse(spectrum.delayed(shift).samples(), 0))
                .toList();
        return IntStream.range(0, rows / 2)
                .mapToObj(i -> new Hrir(ears.get(2 * i), ears.get(2 * i + 1), rateHz))
                .toList();
    }

    private static Spectrum spectrum(double[] real, double[] imaginary, int size) {
        Spectrum spectrum = Spectrum.zero(size);
        int firstBin = spectrum.bins() - real.length;
        System.arraycopy(real, 0, spectrum.real(), firstBin, real.length);
        System.arraycopy(imaginary, 0, spectrum.imaginary(), firstBin, real.length);
        if (firstBin == 1) {
            spectrum.real()[0] = Math.copySign(spectrum.magnitude(1), spectrum.real()[1]);
        }
        // The last bin of a real signal has no imaginary part; its magnitude is kept.
        int last = size / 2;
        spectrum.real()[last] = Math.copySign(spectrum.magnitude(last), spectrum.real()[last]);
        spectrum.imaginary()[last] = 0;
        return spectrum;
    }

    /** Some acoustic solvers write exp(-iwt) spectra. Taken as they are, those run backward in time. */
    private static boolean louderEarLags(List<Spectrum> spectra) {
        double agreement = 0;
        for (int row = 0; row < spectra.size(); row += 2) {
            Spectrum left = spectra.get(row);
            Spectrum right = spectra.get(row + 1);
            double leftEnergy = Samples.energy(left.samples());
            double rightEnergy = Samples.energy(right.samples());
            if (Math.max(leftEnergy, rightEnergy) > 2 * Math.min(leftEnergy, rightEnergy)) {
                agreement += Math.signum((leftEnergy - rightEnergy) * (signedPeak(right) - signedPeak(left)));
            }
        }
        return agreement < 0;
    }

    private static int signedPeak(Spectrum spectrum) {
        double[] samples = spectrum.samples();
        int peak = 0;
        for (int i = 1; i < samples.length; i++) {
            peak = Math.abs(samples[i]) > Math.abs(samples[peak]) ? i : peak;
        }
        return 4 * peak > 3 * samples.length ? peak - samples.length : peak;
    }
}
