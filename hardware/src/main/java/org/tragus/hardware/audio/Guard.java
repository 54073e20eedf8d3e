package org.tragus.hardware.audio;

import java.util.Arrays;

/** The last check before the sound card. It sees every block, so it holds for whatever made the sound. */
final class Guard {
    /** What is wrong with a block. */
    enum Breach {
        NONE,
        NOT_A_NUMBER,
        PEAK,
        LEVEL
    }

    private final double mostPeak;
    private final double mostEnergy;
    /** By ear, the energies of the latest blocks. */
    private final double[][] energies;

    private int newest;

    Guard(Ceiling ceiling, int blockFrames, double sampleRateHz) {
        double windowFrames = Ceiling.WINDOW_SECONDS * sampleRateHz;
        energies = new double[2][(int) Math.max(1, windowFrames / blockFrames)];
        mostPeak = ceiling.peak();
        mostEnergy = ceiling.rms() * ceiling.rms() * windowFrames;
    }

    /** Silences a block that breaches the ceiling. */
    Breach check(double[] left, double[] right) {
        newest = (newest + 1) % energies[0].length;
        Breach inLeft = checkEar(left, energies[0]);
        Breach breach = inLeft == Breach.NONE ? checkEar(right, energies[1]) : inLeft;
        if (breach != Breach.NONE) {
            Arrays.fill(left, 0);
            Arrays.fill(right, 0);
            energies[0][newest] = 0;
            energies[1][newest] = 0;
        }
        return breach;
    }

    private Breach checkEar(double[] block, double[] window) {
        double energy = 0;
        for (double sample : block) {
            if (!(Math.abs(sample) <= mostPeak)) {
                return Double.isNaN(sample) ? Breach.NOT_A_NUMBER : Breach.PEAK;
            }
            energy += sample * sample;
        }
        window[newest] = energy;
        double total = 0;
        for (double part : window) {
            total += part;
        }
        return total > mostEnergy ? Breach.LEVEL : Breach.NONE;
    }
}
