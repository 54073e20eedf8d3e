package org.tragus.stimuli.dsp;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The random generator SplitMix64 (Steele, Lea and Flood 2014). A stream is derived from a seed and a purpose, so that
 * a new kind of draw never changes the existing ones. Stored sessions depend on every bit of this class.
 */
public final class RandomStream {
    public static final String ALGORITHM = "SplitMix64";
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public RandomStream(long seed) {
        state = seed;
    }

    /** The stream for one purpose, such as "noise", and for indices such as those of a trial and an interval. */
    public static RandomStream of(long seed, String purpose, long... indices) {
        long state = mix(seed + GOLDEN_GAMMA);
        for (int i = 0; i < purpose.length(); i++) {
            state = mix(state + GOLDEN_GAMMA + purpose.charAt(i));
        }
        for (long index : indices) {
            state = mix(state + GOLDEN_GAMMA + index);
        }
        return new RandomStream(state);
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** A uniform value from 0 up to but not including 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** A standard normal value (Box and Muller 1958). */
    public double nextGaussian() {
        return Math.sqrt(-2 * log(1 - nextDouble())) * cos(2 * Math.PI * nextDouble());
    }

    public int nextInt(int bound) {
        return (int) (nextDouble() * bound);
    }

    public <T> List<T> shuffled(List<T> items) {
        List<T> result = new ArrayList<>(items);
        for (int i = result.size() - 1; i > 0; i--) {
            Collections.swap(result, i, nextInt(i + 1));
        }
        return result;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
