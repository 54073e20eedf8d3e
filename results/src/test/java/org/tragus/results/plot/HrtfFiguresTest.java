package org.tragus.results.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.results.testing.SvgPanel;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import org.w3c.dom.Element;

class HrtfFiguresTest {
    private static final int RATE_HZ = 48_000;
    private static final double[] LOW_PASS = {1, 0.5};
    private static final double[] HALF = {0.5, 0};
    private static final double HALF_DB = 20 * Math.log10(0.5);

    private record FormulaHrtf(Function<Direction, Hrir> response) implements Hrtf {
        @Override
        public Hrir at(Direction direction) {
            return response.apply(direction);
        }

        @Override
        public int sampleRateHz() {
            return RATE_HZ;
        }
    }

    /** The squared magnitude of 1 + z^-1 / 2 is 1.25 + cos(omega). */
    private static double lowPassDb(double kilohertz) {
        return 10 * Math.log10(1.25 + Math.cos(2 * Math.PI * 1000 * kilohertz / RATE_HZ));
    }

    private static EarResponse impulse(double gain, double delaySamples) {
        double[] taps = new double[256];
        taps[100] = gain;
        return new EarResponse(taps, delaySamples, 0);
    }

    private static void assertCurve(SvgPanel panel, String colour, boolean logarithmicX, DoubleUnaryOperator expected) {
        SvgPanel.Ruler x = panel.xAxis(logarithmicX);
        SvgPanel.Ruler y = panel.yAxis(false);
        assertThat(panel.line(colour))
                .hasSizeGreaterThan(30)
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(y.pixel(expected.applyAsDouble(x.value(point.x()))), within(0.5)));
    }

    /** Returns the centre of the first of the map's brightest cells. The colours' green rises with the level. */
    private static SvgPanel.Pixel brightest(SvgPanel panel) throws IOException {
        Element map = panel.elements("image").get(0);
        byte[] png = Base64.getDecoder().decode(map.getAttribute("href").replaceFirst(".*,", ""));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int columns = image.getWidth();
        int best = IntStream.range(0, columns * image.getHeight())
                .boxed()
                .max(Comparator.comparingInt(i -> image.getRGB(i % columns, i / columns) & 0xff00))
                .orElseThrow();
        int row = best / columns;
        return new SvgPanel.Pixel(
                SvgPanel.number(map, "x") + SvgPanel.number(map, "width") * (best % columns + 0.5) / columns,
                SvgPanel.number(map, "y") + SvgPanel.number(map, "height") * (row + 0.5) / image.getHeight());
    }

    @Test
    void eachEarsMagnitudeIsDrawnAtItsLevel() {
        Hrtf hrtf = new FormulaHrtf(direction -> Hrir.of(new Stereo(LOW_PASS, HALF, RATE_HZ)));
        SvgPanel panel =
                SvgPanel.of(HrtfFigures.magnitude(hrtf, Direction.AHEAD)).get(0);
        assertCurve(panel, Panel.SERIES.get(0), true, HrtfFiguresTest::lowPassDb);
        assertCurve(panel, Panel.SERIES.get(1), true, kilohertz -> HALF_DB);
    }

    @Test
    void theItdIsDrawnInMicrosecondsAgainstAzimuth() {
        Hrtf hrtf = new FormulaHrtf(direction ->
                new Hrir(impulse(1, 30), impulse(1, 30 + 24 * direction.vector().y()), RATE_HZ));
        SvgPanel panel =
                SvgPanel.of(HrtfFigures.interaural(hrtf, ItdEstimator.ONSET)).get(0);
        assertCurve(panel, Panel.INK, false, azimuth -> 500 * Math.sin(Math.toRadians(azimuth)));
    }

    @Test
    void theIldIsDrawnInDecibelsAgainstAzimuth() {
        Hrtf hrtf = new FormulaHrtf(direction ->
                new Hrir(impulse(Math.pow(10, direction.vector().y() * 12 / 20), 0), impulse(1, 0), RATE_HZ));
        SvgPanel panel =
                SvgPanel.of(HrtfFigures.interaural(hrtf, ItdEstimator.ONSET)).get(1);
        Panel.SERIES
                .subList(0, 3)
                .forEach(
                        octave -> assertCurve(panel, octave, false, azimuth -> 12 * Math.sin(Math.toRadians(azimuth))));
    }

    @ParameterizedTest
    @CsvSource({"0,45,45", "180,31,149", "180,-21,201"})
    void theMedianPlaneShowsADirectionAtItsPolarAngle(double azimuth, double elevation, double polar)
            throws IOException {
        Direction loud = new Direction(azimuth, elevation);
        Hrtf hrtf = new FormulaHrtf(
                direction -> new Hrir(impulse(direction.equals(loud) ? 1 : 0.1, 0), impulse(0.1, 0), RATE_HZ));
        SvgPanel panel = SvgPanel.of(HrtfFigures.medianPlane(hrtf)).get(0);
        assertThat(brightest(panel).x()).isCloseTo(panel.xAxis(false).pixel(polar), within(0.2));
    }

    @Test
    void theSurfaceShowsAnImpulseAtItsTimeOfArrival() throws IOException {
        Hrtf hrtf = new FormulaHrtf(direction -> new Hrir(impulse(1, 20), impulse(1, 44), RATE_HZ));
        SvgPanel rightEar = SvgPanel.of(HrtfFigures.surface(hrtf)).get(1);
        // Sample 144 arrives at 3 ms, and its cell spans one sample from there.
        assertThat(brightest(rightEar).y()).isCloseTo(rightEar.yAxis(false).pixel(144.5 / 48), within(0.2));
    }

    @Test
    void theHeadphonesCurveAfterEqualizationIsTheSumOfTheOtherTwo() {
        Placements measured = new Placements(List.of("one"), List.of(new Stereo(LOW_PASS, HALF, RATE_HZ)), List.of());
        SvgPanel leftEar = SvgPanel.of(HrtfFigures.headphones(measured, new Stereo(HALF, LOW_PASS, RATE_HZ)))
                .get(0);
        assertCurve(leftEar, Panel.SERIES.get(0), true, kilohertz -> lowPassDb(kilohertz) - lowPassDb(1));
        assertCurve(leftEar, Panel.SERIES.get(1), true, kilohertz -> HALF_DB);
        assertCurve(leftEar, Panel.SERIES.get(2), true, kilohertz -> lowPassDb(kilohertz) - lowPassDb(1) + HALF_DB);
    }
}
