package org.tragus.stimuli.hrtf;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;

/**
 * A rigid sphere in a plane wave, with the ears at the ends of a diameter: Rayleigh's series (Duda and Martens 1998,
 * for a distant source). Every direction is computed, none interpolated.
 */
public final class SphereHrtf implements Hrtf {
    public static final double DEFAULT_RADIUS_METRES = 0.0875;

    public static final double SOUND_SPEED = 343;
    private static final int RATE_HZ = 48_000;
    private static final int TAPS = 256;
    private static final int CENTRE_DELAY_SAMPLES = 64;
    /** Cutting off the spectrum at Nyquist would cause ringing throughout the response, so it fades out from here. */
    private static final double FADE_FROM_HZ = 20_000;

    private final List<Complex[]> termsByBin;

    public SphereHrtf(double radiusMetres) {
        BadInputException.require(
                radiusMetres >= 0.01 && radiusMetres <= 0.2, "a head's radius lies between 1 and 20 cm");
        termsByBin = IntStream.rangeClosed(0, TAPS / 2)
                .mapToObj(bin -> terms(2 * Math.PI * bin * RATE_HZ / TAPS * radiusMetres / SOUND_SPEED))
                .toList();
    }

    @Override
    public Hrir at(Direction direction) {
        double towardLeft = direction.vector().y();
        return new Hrir(ear(towardLeft), ear(-towardLeft), RATE_HZ);
    }

    @Override
    public int sampleRateHz() {
        return RATE_HZ;
    }

    private EarResponse ear(double cosineOfIncidence) {
        Spectrum spectrum = Spectrum.zero(TAPS);
        for (int bin = 0; bin < spectrum.bins(); bin++) {
            Complex pressure = pressure(termsByBin.get(bin), cosineOfIncidence);
            spectrum.real()[bin] = pressure.getReal();
            spectrum.imaginary()[bin] = pressure.getImaginary();
        }
        double nyquistHz = RATE_HZ / 2.0;
        Spectrum faded = spectrum.scaled(
                bin -> Samples.raisedCosine((nyquistHz - (double) bin * RATE_HZ / TAPS) / (nyquistHz - FADE_FROM_HZ)));
        return new EarResponse(faded.delayed(CENTRE_DELAY_SAMPLES).samples(), 0);
    }

    /**
     * The coefficients of the Legendre polynomials: (-i)^(m-1) (2m + 1) / (ka^2 h'[m](ka)), with Hankel functions h.
     */
    private static Complex[] terms(double ka) {
        if (ka == 0) {
            return new Complex[] {Complex.ONE};
        }
        Complex[] terms = new Complex[(int) (1.3 * ka) + 12];
        Complex hankelBelow = new Complex(cos(ka), sin(ka)).divide(ka);
        Complex hankel = new Complex(sin(ka), -cos(ka)).divide(ka);
        Complex rotation = Complex.I;
        for (int m = 0; m < terms.length; m++) {
            Complex derivative = hankelBelow.subtract(hankel.multiply((m + 1) / ka));
            terms[m] = rotation.multiply((2 * m + 1) / (ka * ka)).divide(derivative);
            Complex above = hankel.multiply((2 * m + 1) / ka).subtract(hankelBelow);
            hankelBelow = hankel;
            hankel = above;
            rotation = rotation.multiply(Complex.I).negate();
        }
        return terms;
    }

    private static Complex pressure(Complex[] terms, double cosineOfIncidence) {
        double real = 0;
        double imaginary = 0;
        double legendre = 1;
        double previous = 0;
        for (int m = 0; m < terms.length; m++) {
            real += legendre * terms[m].getReal();
            // The series is written for exp(-iwt), and spectra here for exp(+iwt).
            imaginary -= legendre * terms[m].getImaginary();
            double next = ((2 * m + 1) * cosineOfIncidence * legendre - m * previous) / (m + 1);
            previous = legendre;
            legendre = next;
        }
        return new Complex(real, imaginary);
    }

    /** The phase delay at a point of the surface relative to the centre, averaged from 200 Hz to 2 kHz. */
    public static double phaseDelaySeconds(double radiusMetres, double cosineOfIncidence) {
        double phase = 0;
        double sum = 0;
        for (int step = 1; step <= 10; step++) {
            double omega = 2 * Math.PI * 200 * step;
            Complex pressure = pressure(terms(omega * radiusMetres / SOUND_SPEED), cosineOfIncidence);
            phase += StrictMath.IEEEremainder(
                    StrictMath.atan2(pressure.getImaginary(), pressure.getReal()) - phase, 2 * Math.PI);
            sum -= phase / omega;
        }
        return sum / 10;
    }
}
