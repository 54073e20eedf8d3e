package org.tragus.results.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tragus.results.analysis.localization.BestScale;
import org.tragus.results.analysis.localization.Localization;
import org.tragus.results.analysis.localization.PointingTrial;
import org.tragus.results.analysis.statistics.DPrime;
import org.tragus.results.analysis.statistics.Outliers;
import org.tragus.results.analysis.statistics.Proportion;
import org.tragus.results.analysis.statistics.RankCorrelation;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.testing.Prerequisites;

class StatisticsTest {
    private static PointingTrial pointed(double azimuth, double elevation, double toAzimuth, double toElevation) {
        return new PointingTrial(new Direction(azimuth, elevation), new Direction(toAzimuth, toElevation));
    }

    @Test
    void theOutlierTestGivesRosnersExample() {
        JsonObject reference = Prerequisites.reference("rosner.json");
        Outliers found = Outliers.of(
                reference.getAsJsonArray("data").asList().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                10,
                0.05);
        for (int i = 0; i < 10; i++) {
            JsonObject step = reference.getAsJsonArray("steps").get(i).getAsJsonObject();
            assertThat(found.steps().get(i).statistic()).isCloseTo(step.get("R").getAsDouble(), within(1e-6));
            assertThat(found.steps().get(i).critical())
                    .isCloseTo(step.get("lambda").getAsDouble(), within(1e-6));
        }
        assertThat(found.indices()).containsExactlyInAnyOrder(51, 52, 53);
        assertThat(Outliers.of(new double[] {2, 2, 2, 2, 2}, 2, 0.05).indices()).isEmpty();
    }

    /** The forced-choice values are SciPy's, by quadrature. */
    @Test
    void dPrimeIsThatOfTheNormalDistribution() {
        assertThat(DPrime.forcedChoice(75, 100, 2)).isCloseTo(Math.sqrt(2) * 0.674490, within(1e-5));
        assertThat(DPrime.forcedChoice(75, 100, 3)).isCloseTo(1.433831, within(1e-5));
        assertThat(DPrime.forcedChoice(75, 100, 4)).isCloseTo(1.682195, within(1e-5));
        assertThat(DPrime.yesNo(80, 100, 10, 100)).isCloseTo(0.841621 + 1.281552, within(1e-5));
        assertThat(DPrime.yesNo(20, 20, 0, 20)).isCloseTo(2 * 1.959964, within(1e-5));
    }

    @Test
    void wilsonsIntervalIsSciPys() {
        assertThat(new Proportion(3, 10).low()).isCloseTo(0.1077912674, within(1e-8));
        assertThat(new Proportion(3, 10).high()).isCloseTo(0.6032218525, within(1e-8));
    }

    @Test
    void theRankCorrelationIsSciPys() {
        RankCorrelation found =
                RankCorrelation.of(new double[] {1, 2, 2, 4, 5, 9, 7}, new double[] {2, 1, 4, 3, 7, 7, 9});
        assertThat(found.rho()).isCloseTo(0.8181818182, within(1e-9));
        assertThat(found.p()).isCloseTo(0.0244838331, within(1e-8));
    }

    @Test
    void middlebrookssMeasuresSelectTrialsByTheResponse() {
        Localization measures = new Localization(List.of(
                pointed(0, 0, 0, 20),
                pointed(0, 10, 180, 10),
                pointed(0, 0, 0, 90),
                pointed(70, 0, 30, 0),
                pointed(10, 0, 60, 0),
                pointed(10, 0, 80, 0)));
        assertThat(measures.lateralRms()).isCloseTo(Math.sqrt((40 * 40 + 50 * 50) / 5.0), within(1e-6));
        // A polar error of exactly 90 degrees is neither local nor a quadrant error.
        assertThat(measures.localPolarRms()).isCloseTo(Math.sqrt(20 * 20 / 2.0), within(1e-6));
        assertThat(measures.quadrantErrorPercent()).isEqualTo(25);
        assertThat(measures.greatCircleError()).isCloseTo((20 + 160 + 90 + 40 + 50 + 70) / 6.0, within(1e-6));
        assertThat(measures.frontBackPercent()).isCloseTo(100 / 6.0, within(1e-9));
    }

    @Test
    void azimuthErrorsAreSignedAnglesTheShortWayRound() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 200; i++) {
            double azimuth = random.nextDouble(360);
            double error = random.nextDouble(-179, 179);
            PointingTrial trial = pointed(azimuth, 0, (azimuth + error + 360) % 360, 0);
            assertThat(new Localization(List.of(trial)).azimuthMse()).isCloseTo(error * error, within(1e-6));
            assertThat(new Localization(List.of(trial.mirrored())).azimuthBias())
                    .isCloseTo(-error, within(1e-9));
        }
    }

    private static BestScale best(double vertex, double bend) {
        return BestScale.of(Stream.of(0.85, 0.9, 1.0, 1.1, 1.15)
                .collect(Collectors.toMap(
                        scale -> scale, scale -> List.of(pointed(20, 0, 40 + bend * Math.pow(scale - vertex, 2), 0)))));
    }

    @Test
    void theBestScaleIsTheParabolasLowestPointIfThatIsInRange() {
        assertThat(best(1.04, 200).scale()).isCloseTo(1.04, within(1e-6));
        assertThat(best(1.04, 200).rmseDeg()).isCloseTo(20, within(1e-6));
        assertThat(best(1.3, 200).status()).isEqualTo("at-bound");
        assertThat(best(1, -200).status()).isEqualTo("inverted");
    }
}
