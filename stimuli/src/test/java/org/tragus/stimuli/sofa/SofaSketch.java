package org.tragus.stimuli.sofa;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableDataset;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.HrtfCases;

/** Writes SOFA files with jHDF, whose writer shares nothing with Tragus's. */
final class SofaSketch {
    private final Map<String, Object> variables = new HashMap<>(Map.of("Data.SamplingRate", new double[] {48_000}));
    private final Map<String, String> types = new HashMap<>();
    private final Map<String, String> attributes = new HashMap<>();

    /** Twelve sources round a fixed head, at 1.5 m. */
    static SofaSketch ring() {
        return new SofaSketch()
                .with("Data.IR", responses(12, i -> HrtfCases.ears(30 * i, 1)))
                .spherical("SourcePosition", rows(12, i -> new double[] {30 * i, 0, 1.5}));
    }

    /** A head that turns to the left in twelve steps, 2 m from a source on the x axis. */
    static SofaSketch turningHead() {
        return new SofaSketch()
                .with("Data.IR", responses(12, i -> HrtfCases.ears(-30 * i, 1)))
                .cartesian("SourcePosition", new double[][] {{2, 0, 0}})
                .spherical("ListenerView", rows(12, i -> new double[] {30 * i, 0, 1}));
    }

    static double[][] rows(int count, IntFunction<double[]> row) {
        return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
    }

    static double[][][] responses(int count, IntFunction<double[][]> ears) {
        return IntStream.range(0, count).mapToObj(ears).toArray(double[][][]::new);
    }

    SofaSketch with(String name, Object data) {
        variables.put(name, data);
        types.remove(name);
        return this;
    }

    SofaSketch without(String name) {
        variables.remove(name);
        return this;
    }

    SofaSketch spherical(String name, Object data) {
        with(name, data).types.put(name, "spherical");
        return this;
    }

    SofaSketch cartesian(String name, Object data) {
        with(name, data).types.put(name, "cartesian");
        return this;
    }

    SofaSketch attribute(String name, String value) {
        attributes.put(name, value);
        return this;
    }

    Path write(Path folder) {
        try {
            Path path = Files.createTempFile(folder, "sketch", ".sofa");
            try (WritableHdfFile file = HdfFile.write(path)) {
                attributes.forEach(file::putAttribute);
                variables.forEach((name, data) -> {
                    WritableDataset dataset = file.putDataset(name, data);
                    if (types.containsKey(name)) {
                        dataset.putAttribute("Type", types.get(name));
                    }
                });
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HrtfSource open(Path folder) {
        return open(folder, "");
    }

    HrtfSource open(Path folder, String choice) {
        return HrtfSource.open(write(folder) + choice, 0);
    }
}
