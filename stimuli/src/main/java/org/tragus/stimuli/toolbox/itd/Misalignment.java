package org.tragus.stimuli.toolbox.itd;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;

/**
 * The azimuth and level offsets of a subject who sat askew (Bomhardt 2017, section 5.2.1 and chapter 6).
 *
 * @param azimuthDeg the azimuth at which the ITD crosses zero, averaged over front and back
 * @param levelDb the mean ILD of the horizontal plane from 200 Hz to 2 kHz
 */
public record Misalignment(double azimuthDeg, double levelDb) {
    private static final int STEP_DEG = 5;
    private static final int FIT_RANGE_DEG = 20;
    private static final double MAX_OFFSET_DEG = 30;

    public static Misalignment of(Hrtf hrtf) {
        double azimuthDeg = (zeroCrossingDeg(hrtf, 0) + zeroCrossingDeg(hrtf, 180)) / 2;
        BadInputException.require(
                Math.abs(azimuthDeg) < MAX_OFFSET_DEG,
                "the ITD of this HRTF does not cross zero near the front and the back");
        DoubleStream azimuths = IntStream.range(0, 360 / STEP_DEG).mapToDouble(i -> azimuthDeg + STEP_DEG * i);
        DoubleStream ilds = azimuths.map(deg -> hrtf.at(new Direction(deg, 0)).ildDb(200, 2000));
        return new Misalignment(azimuthDeg, ilds.average().orElseThrow());
    }

    private static double zeroCrossingDeg(Hrtf hrtf, double aroundDeg) {
        SimpleRegression line = new SimpleRegression();
        for (int deg = -FIT_RANGE_DEG; deg <= FIT_RANGE_DEG; deg += STEP_DEG) {
            line.addData(deg, ItdEstimator.PHASE_DELAY.seconds(hrtf.at(new Direction(aroundDeg + deg, 0))));
        }
        return -line.getIntercept() / line.getSlope();
    }
}
