package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tragus.stimuli.sofa.SofaSketch.responses;
import static org.tragus.stimuli.sofa.SofaSketch.ring;
import static org.tragus.stimuli.sofa.SofaSketch.rows;
import static org.tragus.stimuli.sofa.SofaSketch.turningHead;
import static org.tragus.stimuli.testing.HrtfCases.assertRing;
import static org.tragus.stimuli.testing.HrtfCases.ears;
import static org.tragus.stimuli.testing.HrtfCases.gain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.HrtfCases;

class SofaGeometryTest {
    private static final double NAN = Double.NaN;

    @TempDir
    Path folder;

    private static HrtfSource open(String name) {
        return HrtfSource.open(HrtfCases.file(name).toString(), 0);
    }

    @ParameterizedTest
    @CsvSource({
        "spherical-view.sofa, 2 m",
        "spherical-view-cartesian-up.sofa, 2 m",
        "view-of-radius-zero.sofa, 1 m",
        "emitter.sofa, 2 m",
        "multi-speaker-brir.sofa, 2 m"
    })
    void aTurningHeadGivesAHorizontalRing(String name, String distance) {
        HrtfSource source = open(name);
        assertRing(source.hrtf(), 12);
        assertThat(source.description()).containsEntry("Distance", distance);
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void anUpVectorWithoutATypeHasThatOfTheView() {
        // The head hangs upside down, so its left is the room's right.
        assertRing(
                turningHead()
                        .with("Data.IR", responses(12, i -> ears(30 * i, 1)))
                        .with("ListenerUp", new double[][] {{0, -90, 1}})
                        .open(folder)
                        .hrtf(),
                12);
    }

    @Test
    void aHeadThatLooksUpHearsTheSourceFromBelow() {
        List<Direction> directions = turningHead()
                .with("Data.IR", responses(2, i -> ears(0, 1)))
                .spherical("ListenerView", new double[][] {{0, 30, 0}, {0, 90, 0}})
                .with("ListenerUp", new double[][] {{0, 0, 1}})
                .open(folder)
                .hrtf()
                .directions();
        assertThat(directions.get(0).elevationDeg()).isCloseTo(-30, within(1e-9));
        assertThat(directions.get(1).elevationDeg()).isCloseTo(-90, within(1e-6));
    }

    @Test
    void anEmitterLiesInTheSourcesOwnAxes() {
        HrtfSource source = turningHead()
                .cartesian("SourcePosition", new double[][] {{1, 1, 1.7}})
                .cartesian("ListenerPosition", new double[][] {{-1, 0, 1.7}})
                .cartesian("SourceView", new double[][] {{0, -1, 0}})
                .spherical("EmitterPosition", new double[][][] {{{0}, {0}, {1}}})
                .open(folder);
        assertRing(source.hrtf(), 12);
        assertThat(source.description()).containsEntry("Distance", "2 m");
    }

    @Test
    void placeholdersInVariablesThatDoNotMatterArePassedOver() {
        HrtfSource source = ring().cartesian("ListenerPosition", new double[][] {{NAN, NAN, NAN}})
                .spherical("ListenerView", new double[][] {{1, 0, 0}})
                .with("ListenerUp", new double[][] {{0, 0, 0}})
                .with("EmitterPosition", new double[] {0})
                .with("SourceView", new double[] {NAN})
                .with("Data.Delay", new double[] {9.969209968386869e36})
                .open(folder);
        assertRing(source.hrtf(), 12);
        assertThat(source.warnings()).isEmpty();
    }

    /** Three loudspeakers at 0, 30 and 60 degrees, whose gains and delays are their numbers. */
    private static SofaSketch loudspeakers(String dataType, int turns) {
        boolean last = dataType.equals("FIR-E");
        double[][][][] data = last ? new double[turns][2][HrtfCases.TAPS][3] : new double[turns][2][3][HrtfCases.TAPS];
        for (int i = 0; i < turns * 6 * HrtfCases.TAPS; i++) {
            int ear = i % 2;
            int emitter = i / 2 % 3;
            int tap = i / 6 % HrtfCases.TAPS;
            int turn = i / 6 / HrtfCases.TAPS;
            data[turn][ear][last ? tap : emitter][last ? emitter : tap] =
                    ears(30 * (emitter - turn), emitter + 1)[ear][tap];
        }
        return new SofaSketch()
                .attribute("DataType", dataType)
                .with("Data.IR", data)
                .with("Data.Delay", new double[][][] {{{1, 2, 3}, {1, 2, 3}}})
                .cartesian("SourcePosition", new double[][] {{0, 0, 0}})
                .spherical("ListenerView", rows(turns, i -> new double[] {30 * i, 0, 1}))
                .spherical("EmitterPosition", responses(3, i -> new double[][] {{30 * i}, {0}, {2}}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FIRE", "FIR-E"})
    void theChosenEmitterGivesItsOwnData(String dataType) {
        HrtfSource source = loudspeakers(dataType, 12).open(folder, "#emitter=2");
        assertRing(source.hrtf(), 12);
        assertThat(gain(source.hrtf())).isCloseTo(2, within(1e-9));
        assertThat(source.hrtf().at(Direction.AHEAD).right().delaySamples()).isEqualTo(2);
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void withoutAChoiceTheFirstEmitterIsUsedWithAWarning() {
        HrtfSource source = loudspeakers("FIRE", 12).open(folder);
        assertThat(gain(source.hrtf())).isEqualTo(1);
        assertThat(source.warnings()).singleElement().asString().contains("3 at (1, 1.732, 0) m", "#emitter=2");
    }

    @Test
    void loudspeakersRoundAFixedHeadAreItsDirections() {
        assertRing(loudspeakers("FIR-E", 1).open(folder).hrtf(), 3);
    }

    @Test
    void aListenerPositionCanBeChosen() {
        SofaSketch seats = turningHead()
                .with("Data.IR", responses(24, i -> ears(-30 * i, 1 + i / 12)))
                .spherical("ListenerView", rows(24, i -> new double[] {30 * i, 0, 1}))
                .cartesian("ListenerPosition", rows(24, i -> new double[] {i < 12 ? 0 : -1, 0, 0}));
        assertThat(gain(seats.open(folder, "#listener=2").hrtf())).isEqualTo(2);
        assertThat(gain(seats.open(folder).hrtf())).isEqualTo(1);
        assertThat(seats.open(folder).warnings())
                .singleElement()
                .asString()
                .contains("2 at (-1, 0, 0) m", "#listener=2");
    }

    @Test
    void aChosenDistanceLeadsToTheListenerPositionThatHasIt() {
        HrtfSource source = turningHead()
                .with("Data.IR", responses(24, i -> ears(-30 * i, 1 + i / 12)))
                .spherical("ListenerView", rows(24, i -> new double[] {30 * i, 0, 1}))
                .cartesian("ListenerPosition", rows(24, i -> new double[] {i < 12 ? 0 : -1, 0, 0}))
                .open(folder, "#distance=3m");
        assertThat(gain(source.hrtf())).isEqualTo(2);
    }

    @Test
    void sourcesThatGiveTheSameDirectionsCountAsEmitters() {
        HrtfSource source = turningHead()
                .with("Data.IR", responses(24, i -> ears((i < 12 ? 0 : 90) - 30 * i, 1 + i / 12)))
                .spherical("ListenerView", rows(24, i -> new double[] {30 * i, 0, 1}))
                .spherical("SourcePosition", rows(24, i -> new double[] {i < 12 ? 0 : 90, 0, 2}))
                .open(folder, "#emitter=2");
        assertRing(source.hrtf(), 12);
        assertThat(gain(source.hrtf())).isCloseTo(2, within(1e-9));
    }

    @Test
    void ringsOnDifferentGridsAreNotMixed() {
        HrtfSource far = open("two-distances.sofa");
        assertRing(far.hrtf(), 12);
        assertThat(far.warnings()).singleElement().asString().contains("only 1.5 m", "#distance=0.25m");
        HrtfSource near = open("two-distances.sofa#distance=25cm");
        assertThat(near.hrtf().directions()).hasSize(12).contains(new Direction(15, 0));
        assertThat(near.warnings()).isEmpty();
    }

    @Test
    void distancesACentimetreApartAreToldApart() {
        SofaSketch shells = ring().with("Data.IR", responses(36, i -> ears(30 * i, 1 + i / 12)))
                .spherical("SourcePosition", rows(36, i -> new double[] {30 * i, 0, (100 + i / 12) / 100.0}));
        assertThat(gain(shells.open(folder, "#distance=1.01m").hrtf())).isEqualTo(2);
    }

    @Test
    void scatterInTrackedDistancesIsOneDistance() {
        HrtfSource source = ring().spherical("SourcePosition", rows(12, i -> new double[] {30 * i, 0, 1.5 + 0.004 * i}))
                .open(folder);
        assertRing(source.hrtf(), 12);
        assertThat(source.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distance=1m | the distances are 1.5 m (12 measurements); 0.25 m",
                "distance=0.25 | needs a number and m, cm or mm",
                "emitter=2 | there is no emitter 2",
                "listener=0 | counted from 1",
                "speaker=1 | there are emitter, listener",
                "emitter=1,emitter=1 | chosen twice",
                "azimuths=clockwise | cannot be chosen in a SOFA file"
            })
    void aChoiceThatCannotBeMetIsRefused(String choice, String message) {
        assertThatThrownBy(() -> open("two-distances.sofa#" + choice))
                .hasMessageContainingAll("two-distances.sofa", message);
    }

    @Test
    void aFileThatHasTheWholeNameWins() throws IOException {
        Path odd = Files.copy(HrtfCases.file("two-distances.sofa"), folder.resolve("a.sofa#distance=0.25m"));
        assertThat(HrtfSource.open(odd.toString(), 0).description()).containsEntry("Distance", "1.5 m");
        assertThat(HrtfSource.files(List.of(odd.toString(), "b.sofa#emitter=2")))
                .containsExactly(odd, Path.of("b.sofa"));
    }

    @Test
    void silentDirectionsCountAsUnmeasured() {
        HrtfSource source = open("partly-empty.sofa");
        assertThat(source.hrtf().directions()).hasSize(3);
        assertThat(source.hrtf().covers(new Direction(90, 0))).isFalse();
        assertThat(source.warnings()).singleElement().asString().contains("silent", "azimuth 60", "azimuth 300");
    }

    @Test
    void measurementsThatAreNotFiniteAreLeftOutWithAWarning() {
        HrtfSource source = ring().with("Data.IR", responses(12, i -> ears(30 * i, i == 2 ? NAN : 1)))
                .spherical("SourcePosition", rows(12, i -> new double[] {i == 6 ? NAN : 30 * i, 0, 1}))
                .open(folder);
        assertRing(source.hrtf(), 10);
        assertThat(String.join("\n", source.warnings()))
                .contains("azimuth 60, elevation 0 (measurement 3)", "measurement 7");
    }

    @Test
    void theFirstOfARepeatedDirectionIsUsed() {
        HrtfSource source = ring().with("Data.IR", responses(13, i -> ears(30 * i, 1 + i / 12)))
                .spherical("SourcePosition", rows(13, i -> new double[] {30 * i, 0, 1}))
                .open(folder);
        assertRing(source.hrtf(), 12);
        assertThat(gain(source.hrtf())).isEqualTo(1);
        assertThat(source.warnings()).singleElement().asString().contains("(measurement 13) repeats measurement 1");
    }

    @Test
    void anItdAgainstTheIldDrawsAWarning() {
        HrtfSource source = ring().with("Data.Delay", rows(12, i ->
                        new double[] {60 * Math.sin(Math.toRadians(30 * i)), 0}))
                .open(folder);
        assertThat(source.warnings()).singleElement().asString().contains("ITD and ILD disagree");
    }

    @Test
    void secondOrderSectionsGiveTheirImpulseResponse() {
        // The left ear is 1 / (1 - 0.5 z^-1), scaled by an a0 of 2, and then one sample's delay.
        Hrir response = new SofaSketch()
                .with("Data.SOS", new double[][][] {
                    {{2, 0, 0, 2, -1, 0, 0, 1, 0, 1, 0, 0}, {1, 0, 0, 1, 0, 0.9, 1, 0, 0, 1, 0, 0}}
                })
                .with("Data.Delay", new double[][] {{0, 7}})
                .spherical("SourcePosition", new double[][] {{0, 0, 1}})
                .open(folder)
                .hrtf()
                .at(Direction.AHEAD);
        assertThat(response.left().taps())
                .startsWith(0, 1, 0.5, 0.25)
                .hasSameSizeAs(response.right().taps());
        assertThat(response.right().taps()[300]).isCloseTo(Math.pow(0.9, 150), within(1e-15));
        assertThat(response.right().delaySamples()).isEqualTo(7);
    }

    @Test
    void aMicrophoneArrayIsRefused() {
        assertThatThrownBy(() -> ring().with("Data.IR", new double[12][4][8]).open(folder))
                .hasMessageContaining("microphone array");
    }

    @Test
    void theLimitOnMeasurementsCountsEveryEmitter() {
        assertThatThrownBy(() -> ring().attribute("DataType", "FIRE")
                        .with("Data.IR", new double[400][2][300][2])
                        .open(folder))
                .hasMessageContaining("100000 measurements");
    }

    private static SofaSketch unequalDistances() {
        return ring().spherical("SourcePosition", rows(12, i -> new double[] {30 * i, 0, 1.6 + 0.3 * (i % 3)}));
    }

    @Test
    void loudspeakersAtUnequalDistancesAreOneLayout() {
        HrtfSource source = unequalDistances().open(folder);
        assertRing(source.hrtf(), 12);
        assertThat(source.warnings()).singleElement().asString().contains("1.6 to 2.2 m", "one layout");
    }

    @Test
    void release010DidNotMisreadOneLayout() {
        assertThat(HrtfSource.misreadingInRelease010(unequalDistances()
                        .attribute("SOFAConventions", "SimpleFreeFieldHRIR")
                        .write(folder)
                        .toString()))
                .isEmpty();
    }

    @Test
    void allDistancesCanBeChosen() {
        assertThat(open("two-distances.sofa#distance=all").hrtf().directions()).hasSize(24);
    }

    @Test
    void aDirectionLeftOutForItsDistanceIsToldHowToUseIt() {
        HrtfSource source = ring().spherical("SourcePosition", rows(12, i -> new double[] {30 * i, 0, i < 3 ? 3 : 1}))
                .open(folder);
        assertThatThrownBy(() -> source.hrtf().at(new Direction(180, 0))).hasMessageContaining("#distance=all");
    }

    @Test
    void theDefaultSourcePositionDoesNotMoveTheLoudspeakers() {
        HrtfSource source = loudspeakers("FIRE", 12)
                .attribute("SOFAConventions", "MultiSpeakerBRIR")
                .spherical("SourcePosition", new double[][] {{0, 0, 1}})
                .open(folder, "#emitter=2");
        assertRing(source.hrtf(), 12);
        assertThat(source.warnings()).singleElement().asString().contains("placeholder");
    }

    @Test
    void aDecimalCommaInADistanceIsNamed() {
        assertThatThrownBy(() -> open("two-distances.sofa#distance=0,25m"))
                .hasMessageContaining("write distance=0.25m");
    }

    @Test
    void aFolderWithoutWavFilesNamesTheSubfoldersThatHaveThem() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("WAV/44K"));
        Files.createFile(inner.resolve("azi_0_ele_0.wav"));
        assertThatThrownBy(() -> HrtfSource.open(folder.toString(), 0)).hasMessageEndingWith(inner.toString());
    }
}
