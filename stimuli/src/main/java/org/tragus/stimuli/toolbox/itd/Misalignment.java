package org.tragus.stimuli.toolbox.itd;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;

/**
 * How a subject sat askew in a measurement (Bomhardt 2017, 5.2.1 and 6).
 *
 * @param azimuthDeg where the ITD crosses zero, as a mean of front and back
 * @param levelDb the mean ILD of the horizontal plane from 200 Hz to 2 kHz
 */
public record Misalignment(double azimuthDeg, double levelDb) {
    public static Misalignment of(Hrtf hrtf) {
        double azimuthDeg = (crossing(hrtf, 0) + crossing(hrtf, 180)) / 2;
        BadInputException.require(
                Math.abs(azimuthDeg) < 30, "the ITD of this HRTF does not cross zero near the front and the back");
        return new Misalignment(
                azimuthDeg,
                IntStream.range(0, 72)
                        .mapToDouble(i ->
                                hrtf.at(new Direction(azimuthDeg + 5 * i, 0)).ildDb(200, 2000))
                        .average()
                        .orElseThrow());
    }

    private static double crossing(Hrtf hrtf, double aroundDeg) {
        SimpleRegression line = new SimpleRegression();
        for (int deg = -20; deg <= 20; deg += 5) {
            line.addData(deg, ItdEstimator.PHASE_DELAY.seconds(hrtf.at(new Direction(aroundDeg + deg, 0))));
        }
        return -line.getIntercept() / line.getSlope();
    }
}
