package org.tragus.protocols.plan;

import java.util.Optional;
import org.tragus.stimuli.input.Numbers;

/**
 * What a sound level meter read on this machine.
 *
 * @param leftDbSpl the level in the left ear that 0 dBFS would give
 */
public record Calibration(
        String name, String device, String headphones, String date, double leftDbSpl, double rightDbSpl) {
    double meanDbSpl() {
        return (leftDbSpl + rightDbSpl) / 2;
    }

    public double louderDbSpl() {
        return Math.max(leftDbSpl, rightDbSpl);
    }

    /** Describes a calibration, as in: "booth" (HD 650; 0 dBFS gives 104 and 103 dB SPL). */
    public static String inWords(Optional<Calibration> calibration) {
        return calibration
                .map(known -> Numbers.fill(
                        "\"{}\" ({}; 0 dBFS gives {} and {} dB SPL)",
                        known.name,
                        known.headphones,
                        known.leftDbSpl,
                        known.rightDbSpl))
                .orElse("none");
    }
}
