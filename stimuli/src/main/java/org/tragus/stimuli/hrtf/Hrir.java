package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;

/** A head-related impulse response: the responses of both ears for one direction. */
public record Hrir(EarResponse left, EarResponse right, int sampleRateHz) {
    /** The difference between the ears' {@link org.tragus.stimuli.dsp.Onset}s; positive when the left ear leads. */
    public double itdSeconds() {
        return (right.onsetSamples(sampleRateHz) - left.onsetSamples(sampleRateHz)) / sampleRateHz;
    }

    /** The broadband level difference; positive when the left ear is louder. */
    public double ildDb() {
        return Decibels.ofPower(Samples.energy(left.taps()) / Samples.energy(right.taps()));
    }

    /** Advances the left ear by half the change and delays the right by half, so that the mean arrival stays. */
    public Hrir withItdChange(double seconds) {
        double half = seconds * sampleRateHz / 2;
        return new Hrir(left.delayed(-half), right.delayed(half), sampleRateHz);
    }

    public Hrir mapEars(UnaryOperator<EarResponse> change) {
        return new Hrir(change.apply(left), change.apply(right), sampleRateHz);
    }

    /** The FIR filters at any rate, with the delays applied and the frequency response preserved. */
    public BinauralFilter filter(int outputRateHz) {
        Resampler resampler = new Resampler(sampleRateHz, outputRateHz);
        int first = Math.min(
                0, Math.min(resampler.firstFrame(left.delaySamples()), resampler.firstFrame(right.delaySamples())));
        int end = Math.max(
                resampler.endFrame(left.taps().length, left.delaySamples()),
                resampler.endFrame(right.taps().length, right.delaySamples()));
        // A filter's gain grows with its number of taps per second, so unlike a signal it must be rescaled.
        Hrir scaled = mapEars(ear -> ear.scaled((double) sampleRateHz / outputRateHz));
        return new BinauralFilter(
                new Stereo(
                        resampler.apply(scaled.left.taps(), left.delaySamples(), first, end),
                        resampler.apply(scaled.right.taps(), right.delaySamples(), first, end),
                        outputRateHz),
                -first);
    }

    /** Whether the rate, the delays and every tap are equal; {@code equals} compares the arrays by identity. */
    public boolean hasSameSamples(Hrir other) {
        return sampleRateHz == other.sampleRateHz
                && IntStream.range(0, 2)
                        .allMatch(i -> ear(i).delaySamples() == other.ear(i).delaySamples()
                                && Arrays.equals(ear(i).taps(), other.ear(i).taps()));
    }

    /** The left ear for index 0, and the right ear for 1. */
    public EarResponse ear(int index) {
        return index == 0 ? left : right;
    }

    /** The interaural level difference in the band between two frequencies. */
    public double ildDb(double fromHz, double toHz) {
        int size = Spectrum.fastSize(Math.max(sampleRateHz / 25, left.taps().length));
        ToDoubleFunction<EarResponse> energy =
                ear -> IntStream.rangeClosed((int) Math.ceil(fromHz * size / sampleRateHz), (int)
                                Math.min(size / 2.0, toHz * size / sampleRateHz))
                        .mapToDouble(Spectrum.of(ear.taps(), size)::power)
                        .sum();
        return Decibels.ofPower(energy.applyAsDouble(left) / energy.applyAsDouble(right));
    }

    /** Resamples and applies the delays as {@link #filter} does. The pre-ringing becomes the margin of both ears. */
    public Hrir atRate(int rateHz) {
        BinauralFilter plain = filter(rateHz);
        int lead = plain.leadFrames();
        return new Hrir(
                new EarResponse(plain.taps().left(), -lead, lead),
                new EarResponse(plain.taps().right(), -lead, lead),
                rateHz);
    }

    public double octaveIldDb(double centreHz) {
        return ildDb(centreHz / Math.sqrt(2), centreHz * Math.sqrt(2));
    }

    /** The response with these taps and no further delay. */
    public static Hrir of(Stereo taps) {
        return new Hrir(new EarResponse(taps.left(), 0), new EarResponse(taps.right(), 0), taps.sampleRateHz());
    }

    /** Does what {@link #atRate} does, but leaves a response unchanged if it already has this rate. */
    public Hrir resampled(int rateHz) {
        return sampleRateHz == rateHz ? this : atRate(rateHz);
    }
}
