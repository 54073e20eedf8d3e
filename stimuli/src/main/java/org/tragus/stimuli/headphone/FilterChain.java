package org.tragus.stimuli.headphone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/** Collects what an equalizer does to one ear, and turns it into taps at any rate. */
final class FilterChain {
    private static final int MAX_FILTERS = 200;
    private static final int MAX_CURVES = 20;
    private static final double MAX_GAIN_DB = 60;
    private static final double MAX_DELAY_SECONDS = 1;
    private static final double MAX_RINGING_SECONDS = 3.5;

    /** A curve's response lasts at least this long, which resolves 4 Hz. */
    private static final double CURVE_SECONDS = 0.25;

    /** Truncation changes the response at any frequency by at most this fraction of its RMS. */
    private static final double MAX_TAIL_FRACTION = 1e-4;

    private record FilterAtLine(String place, CookbookFilter filter) {}

    private final List<FilterAtLine> filters = new ArrayList<>();
    private final List<LevelCurve> curves = new ArrayList<>();
    private double gainDb;
    private double delaySeconds;
    private double delaySamples;

    /** {@code place} is the file and line, for an error that shows only once the rate is known. */
    void add(String place, CookbookFilter filter) {
        BadInputException.require(filters.size() < MAX_FILTERS, "an ear may have at most {} filters", MAX_FILTERS);
        filters.add(new FilterAtLine(place, filter));
    }

    void add(LevelCurve curve) {
        BadInputException.require(curves.size() < MAX_CURVES, "an ear may have at most {} curves", MAX_CURVES);
        Arrays.stream(curve.levelsDb()).forEach(FilterChain::requireGain);
        curves.add(curve);
    }

    void amplify(double decibels) {
        gainDb += requireGain(decibels);
    }

    void delay(double seconds, double samples) {
        delaySeconds += seconds;
        delaySamples += samples;
    }

    static double requireGain(double decibels) {
        BadInputException.require(
                Math.abs(decibels) <= MAX_GAIN_DB,
                "a gain lies within {} dB of zero, and {} dB does not",
                MAX_GAIN_DB,
                decibels);
        return decibels;
    }

    /** Equalizer APO delays by whole samples. */
    long delayFrames(int rateHz) {
        return Math.round(delaySeconds * rateHz + delaySamples);
    }

    static Stereo taps(String file, FilterChain left, FilterChain right, int rateHz) {
        double[] leftTaps = left.taps(file, rateHz);
        double[] rightTaps = right.taps(file, rateHz);
        int length = Math.max(leftTaps.length, rightTaps.length);
        return new Stereo(Arrays.copyOf(leftTaps, length), Arrays.copyOf(rightTaps, length), rateHz);
    }

    private double[] taps(String file, int rateHz) {
        BadInputException.require(
                delayFrames(rateHz) <= MAX_DELAY_SECONDS * rateHz,
                "{}: the delay exceeds the limit of {} s",
                file,
                MAX_DELAY_SECONDS);
        double[] response = Arrays.copyOf(curveTaps(rateHz), (int) ((MAX_RINGING_SECONDS + 0.5) * rateHz));
        for (FilterAtLine placed : filters) {
            BadInputException.naming(placed.place(), () -> {
                placed.filter().apply(response, rateHz);
                return response;
            });
        }
        double rms = Math.sqrt(Samples.energy(response));
        BadInputException.require(
                Math.abs(Decibels.ofAmplitude(rms) + gainDb) <= MAX_GAIN_DB,
                "{}: together the filters change the level by more than the limit of {} dB",
                file,
                MAX_GAIN_DB);
        int length = response.length;
        for (double tail = 0; tail + Math.abs(response[length - 1]) < MAX_TAIL_FRACTION * rms; length--) {
            tail += Math.abs(response[length - 1]);
        }
        BadInputException.require(
                length <= MAX_RINGING_SECONDS * rateHz,
                "{}: the filters ring for longer than the limit of {} s; lower the Q of the lowest ones",
                file,
                MAX_RINGING_SECONDS);
        int delay = (int) delayFrames(rateHz);
        double[] taps = new double[delay + length];
        Samples.addInto(taps, delay, Samples.scaled(Arrays.copyOf(response, length), Decibels.toAmplitude(gainDb)));
        return taps;
    }

    private double[] curveTaps(int rateHz) {
        if (curves.isEmpty()) {
            return new double[] {1};
        }
        int length = Spectrum.fastSize((int) (CURVE_SECONDS * rateHz));
        double[] taps = Arrays.copyOf(LevelCurve.impulseResponse(curves, 4 * length, rateHz), length);
        Samples.fadeOut(taps, length / 4);
        return taps;
    }
}
