package org.tragus.stimuli.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Keeps the JTransforms plan for each size, because making a plan costs far more than using it. */
public final class FftPlans {
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();
    private static final Map<Integer, FloatFFT_1D> FLOAT_PLANS = new ConcurrentHashMap<>();

    static {
        // From 8192 points JTransforms would start threads of its own, which also keep the program from ending.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private FftPlans() {}

    static DoubleFFT_1D ofSize(int size) {
        return PLANS.computeIfAbsent(size, n -> new DoubleFFT_1D(n.longValue()));
    }

    public static FloatFFT_1D floatsOfSize(int size) {
        return FLOAT_PLANS.computeIfAbsent(size, n -> new FloatFFT_1D(n.longValue()));
    }
}
