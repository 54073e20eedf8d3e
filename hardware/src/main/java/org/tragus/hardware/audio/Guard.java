package org.tragus.hardware.audio;

import java.util.Arrays;

/** The last check before the sound card. It sees every block of every channel, whatever made the sound. */
final class Guard {
    /** What is wrong with a block, in words for the user. */
    enum Breach {
        NONE(""),
        NOT_A_NUMBER("a sample was not a number"),
        PEAK("a peak passed this machine's ceiling"),
        LEVEL("its level passed this machine's ceiling");

        final String reason;

        Breach(String reason) {
            this.reason = reason;
        }
    }

    private final double maxPeak;
    private final double maxEnergy;
    /** For each channel, a ring buffer of the energies of the blocks in the ceiling's window. */
    private final double[][] energies;

    private int newest;

    Guard(Ceiling ceiling, int channels, double sampleRateHz) {
        double windowFrames = Ceiling.WINDOW_SECONDS * sampleRateHz;
        energies = new double[channels][(int) Math.max(1, windowFrames / AudioOutput.BLOCK_FRAMES)];
        maxPeak = ceiling.peak();
        maxEnergy = ceiling.rms() * ceiling.rms() * windowFrames;
    }

    /** Silences all channels of the block if any of them breaches the ceiling. */
    Breach check(double[][] block) {
        newest = (newest + 1) % energies[0].length;
        Breach breach = Breach.NONE;
        for (int channel = 0; channel < block.length && breach == Breach.NONE; channel++) {
            breach = checkChannel(block[channel], energies[channel]);
        }
        for (int channel = 0; channel < block.length && breach != Breach.NONE; channel++) {
            Arrays.fill(block[channel], 0);
            energies[channel][newest] = 0;
        }
        return breach;
    }

    private Breach checkChannel(double[] samples, double[] window) {
        double energy = 0;
        for (double sample : samples) {
            if (!(Math.abs(sample) <= maxPeak)) {
                return Double.isNaN(sample) ? Breach.NOT_A_NUMBER : Breach.PEAK;
            }
            energy += sample * sample;
        }
        window[newest] = energy;
        double total = 0;
        for (double blockEnergy : window) {
            total += blockEnergy;
        }
        return total > maxEnergy ? Breach.LEVEL : Breach.NONE;
    }
}
