package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Hrtfs;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class SofaHrtfTest {
    @TempDir
    Path folder;

    @Test
    void everyFileReadsAsH5pyReadsIt() {
        JsonObject files = Prerequisites.reference("sofa.json").getAsJsonObject("files");
        assertThat(files.size()).isGreaterThanOrEqualTo(14);
        for (String name : files.keySet()) {
            JsonObject expected = files.getAsJsonObject(name);
            MeasuredHrtf hrtf =
                    SofaHrtf.read(Prerequisites.shared("data/sofa/" + name)).hrtf();
            assertThat(hrtf.directions())
                    .as(name)
                    .hasSize(expected.get("directions").getAsInt());
            assertThat(hrtf.sampleRateHz())
                    .isEqualTo(expected.get("sample_rate_hz").getAsInt());
            assertThat(hrtf.earsReversed()).as(name).isEqualTo(name.contains("MIRRORED") || name.startsWith("UniS"));
            for (JsonElement element : expected.getAsJsonArray("samples")) {
                JsonObject sample = element.getAsJsonObject();
                Direction direction = new Direction(
                        sample.get("azimuth_deg").getAsDouble(),
                        sample.get("elevation_deg").getAsDouble());
                int index = sample.get("index").getAsInt();
                assertThat(hrtf.directions().get(index).vector().degreesTo(direction.vector()))
                        .as(name)
                        .isLessThan(0.001);
                Hrir response = hrtf.responses().get(index);
                assertThat(response.left().taps()).hasSize(expected.get("taps").getAsInt());
                Stereo taps = response.filter(hrtf.sampleRateHz()).taps();
                assertEar(sample, 0, taps.left());
                assertEar(sample, 1, taps.right());
            }
        }
    }

    private static void assertEar(JsonObject sample, int ear, double[] taps) {
        int peak = sample.getAsJsonArray("peak_index").get(ear).getAsInt()
                + sample.getAsJsonArray("delay_samples").get(ear).getAsInt();
        assertThat(Math.abs(taps[peak]))
                .isEqualTo(Arrays.stream(taps).map(Math::abs).max().orElseThrow());
        assertThat(10 * Math.log10(Probe.energy(taps)))
                .isCloseTo(sample.getAsJsonArray("energy_db").get(ear).getAsDouble(), within(1e-4));
    }

    @Test
    void transferFunctionsKeepTheirMagnitude() {
        MeasuredHrtf hrtf = Hrtfs.sofa("Mesh2HRTF_HRTF_FourPointHorPlane_r100cm");
        assertThat(hrtf.sampleRateHz()).isEqualTo(12_000);
        // Data.Real and Data.Imag of the left ear ahead at 200 Hz, read with h5py.
        assertThat(Probe.at(hrtf.at(Direction.AHEAD).left().taps(), 200, 12_000).abs())
                .isCloseTo(Math.hypot(0.97168452, 0.02189159), within(1e-7));
    }

    @Test
    void inTransferFunctionsTheNearEarLeads() {
        MeasuredHrtf hrtf = Hrtfs.sofa("Mesh2HRTF_HRTF_FourPointHorPlane_r100cm");
        assertThat(Probe.itdMicros(hrtf.at(new Direction(90, 0)).filter(48_000).taps(), 400))
                .isBetween(600.0, 950.0);
        assertThat(hrtf.earsReversed()).isFalse();
    }

    @Test
    void unstableFiltersAreRefusedWithTheirConvention() {
        Path file = Prerequisites.shared("data/sofa/SimpleFreeFieldSOS.sofa");
        assertThatThrownBy(() -> SofaHrtf.read(file)).hasMessageContaining("convention SimpleFreeFieldSOS");
    }

    @Test
    void headphoneMeasurementsAreRefused() {
        Path headphones = Prerequisites.shared("data/headphones/hpir_nh10.sofa");
        assertThatThrownBy(() -> SofaHrtf.read(headphones)).hasMessageContaining("headphone measurements, not an HRTF");
    }

    @Test
    void aFractionalDelayCountsInSamples() {
        Hrir response = SofaHrtf.read(write(Map.of("Data.Delay", new double[][] {{0.25, 5.05}})))
                .hrtf()
                .at(Direction.AHEAD);
        assertThat(Probe.itdMicros(response.filter(48_000).taps(), 1000)).isCloseTo(100, within(0.01));
    }

    @Test
    void directionsAreThoseThatTheListenerSees() {
        Path turnedLeft = write(Map.of("ListenerView", new double[][] {{0, 1, 0}}));
        assertThat(SofaHrtf.read(turnedLeft).hrtf().directions().get(0).azimuthDeg())
                .isCloseTo(270, within(1e-9));
    }

    @Test
    void ofSeveralDistancesTheFurthestIsUsedWithAWarning() {
        SofaHrtf sofa = SofaHrtf.read(write(Map.of(
                "Data.IR", new double[][][] {{{1, 0}, {1, 0}}, {{2, 0}, {2, 0}}},
                "SourcePosition", new double[][] {{0, 0, 0.5}, {0, 0, 2}})));
        assertThat(sofa.hrtf().at(Direction.AHEAD).left().taps()).containsExactly(2, 0);
        assertThat(sofa.warnings()).singleElement().asString().contains("2 m");
    }

    @Test
    void errorsNameTheVariable() {
        Map<String, Object> faults = Map.of(
                "Data.IR", new double[][][] {{{1, Double.NaN}, {1, 0}}},
                "Data.Delay", new double[][] {{1, 2, 3}},
                "Data.SamplingRate", new double[] {44.1},
                "SourcePosition", new double[][] {{0, 0}});
        faults.forEach((name, data) -> {
            Path file = write(Map.of(name, data));
            assertThatThrownBy(() -> SofaHrtf.read(file)).hasMessageStartingWith(file + ": " + name);
        });
    }

    @Test
    void aFileCutShortAnywhereIsBadInput() throws IOException {
        byte[] whole = Files.readAllBytes(Prerequisites.shared("data/sofa/Mesh2HRTF_HRIR_6_points.sofa"));
        for (int length = 0; length < whole.length * 0.8; length += 997) {
            Path file = Files.write(folder.resolve("cut" + length + ".sofa"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> SofaHrtf.read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(file.toString());
        }
    }

    private Path write(Map<String, Object> changes) {
        Map<String, Object> variables = new HashMap<>(Map.of(
                "Data.IR", new double[][][] {{{1, 0}, {1, 0}}},
                "Data.SamplingRate", new double[] {48_000},
                "SourcePosition", new double[][] {{0, 0, 1}}));
        variables.putAll(changes);
        Path path = folder.resolve(String.join("-", changes.keySet()) + ".sofa");
        try (WritableHdfFile file = HdfFile.write(path)) {
            variables.forEach((name, data) -> file.putDataset(name, data)
                    .putAttribute("Type", name.startsWith("Source") ? "spherical" : "cartesian"));
        }
        return path;
    }
}
