package org.tragus.stimuli.toolbox.cipic;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Reads a subject's hrir_final.mat, and the database's anthro.mat. */
public final class CipicFile {
    private static final int RATE_HZ = 44_100;
    private static final long MAX_BYTES = 50_000_000;
    private static final int LATERAL_ANGLES = 25;
    private static final int POLAR_ANGLES = 50;
    private static final double FIRST_POLAR_DEG = -45;
    private static final double POLAR_STEP_DEG = 5.625;

    private CipicFile() {}

    public static boolean isMatFile(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mat");
    }

    /** CIPIC counts a lateral angle to the right, and a polar angle from the front over the top. */
    public static MeasuredHrtf responses(Path file) {
        return read(file, "hrir_l and hrir_r, each 25 by 50 responses", mat -> {
            double[] laterals = Stream.of(
                            DoubleStream.of(-80, -65, -55),
                            IntStream.rangeClosed(-9, 9).mapToDouble(i -> 5.0 * i),
                            DoubleStream.of(55, 65, 80))
                    .flatMapToDouble(part -> part)
                    .toArray();
            List<Direction> directions = new ArrayList<>();
            List<Hrir> responses = new ArrayList<>();
            for (int row = 0; row < laterals.length; row++) {
                for (int column = 0; column < POLAR_ANGLES; column++) {
                    double lateral = Math.toRadians(laterals[row]);
                    double polar = Math.toRadians(FIRST_POLAR_DEG + POLAR_STEP_DEG * column);
                    directions.add(Direction.of(
                            new Vector3(cos(lateral) * cos(polar), -sin(lateral), cos(lateral) * sin(polar))));
                    responses.add(new Hrir(
                            ear(mat.getMatrix("hrir_l"), row, column),
                            ear(mat.getMatrix("hrir_r"), row, column),
                            RATE_HZ));
                }
            }
            return new MeasuredHrtf(file.toString(), directions, responses);
        });
    }

    /** Returns each subject's x1 to x17, l-d1 to l-d8 and r-d1 to r-d8 in cm, without those that were not measured. */
    public static Map<String, Map<String, Double>> anthropometry(Path file) {
        return read(file, "id, X and D", mat -> {
            Map<String, Map<String, Double>> subjects = new LinkedHashMap<>();
            for (int row = 0; row < mat.getMatrix("id").getNumRows(); row++) {
                Map<String, Double> measures = new LinkedHashMap<>();
                for (int i = 0; i < 17; i++) {
                    measures.put("x" + (i + 1), mat.getMatrix("X").getDouble(row, i));
                }
                for (int i = 0; i < 16; i++) {
                    measures.put(
                            (i < 8 ? "l-d" : "r-d") + (i % 8 + 1),
                            mat.getMatrix("D").getDouble(row, i));
                }
                measures.values().removeIf(value -> value.isNaN());
                subjects.put(String.valueOf(mat.getMatrix("id").getInt(row)), measures);
            }
            return subjects;
        });
    }

    private static EarResponse ear(Matrix all, int row, int column) {
        double[] taps = IntStream.range(0, all.getDimensions()[2])
                .mapToDouble(tap -> all.getDouble(new int[] {row, column, tap}))
                .toArray();
        if (all.getNumRows() != LATERAL_ANGLES
                || all.getNumCols() != POLAR_ANGLES
                || !Double.isFinite(Samples.energy(taps))) {
            throw new IllegalArgumentException("Not CIPIC's grid of finite numbers");
        }
        return new EarResponse(taps, 0);
    }

    private static <T> T read(Path file, String expectedContent, Function<MatFile, T> reader) {
        try {
            BadInputException.require(Files.size(file) <= MAX_BYTES, "{}: a MAT file may have 50 MB at most", file);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
        try (MatFile mat = Mat5.readFromFile(file.toFile())) {
            return reader.apply(mat);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file + ": this is not a MATLAB 5 file of CIPIC's with " + expectedContent, e);
        }
    }
}
