package org.tragus.results.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.compare.HrtfComparison;
import org.tragus.stimuli.toolbox.compare.JndCurve;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;
import org.tragus.stimuli.toolbox.compare.MeanErrors;
import org.tragus.stimuli.toolbox.compare.PinnaFeatures;
import org.tragus.stimuli.toolbox.individualize.CrossValidation;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import org.tragus.stimuli.toolbox.itd.ItdMaximum;
import org.tragus.stimuli.toolbox.itd.Misalignment;

/** Makes the tables that the HRTF commands print. */
public final class HrtfTables {
    private HrtfTables() {}

    public static Table itds(List<Direction> directions, double[] seconds) {
        return Row.table(IntStream.range(0, seconds.length)
                .mapToObj(i -> rowAt(directions.get(i)).number("itd_us", rounded(1e6 * seconds[i])))
                .toList());
    }

    /** Lists the features of one HRTF. A measure that its grid does not allow is empty. */
    public static Table features(Hrtf hrtf, ItdEstimator estimator) {
        PinnaFeatures pinna = new PinnaFeatures(hrtf);
        double[] itds = estimator.seconds(hrtf, hrtf.grid());
        List<Row> rows = new ArrayList<>(List.of(measure("iesd_db2", pinna.iesd())));
        for (int ear = 0; ear < 2; ear++) {
            String side = ear == 0 ? "left" : "right";
            Optional<ItdMaximum> maximum = ItdMaximum.of(hrtf.grid(), itds, 1 - 2 * ear);
            Optional<Direction> place = maximum.map(ItdMaximum::direction);
            rows.add(measure(side + "_itd_max_us", maximum.map(found -> 1e6 * found.seconds())));
            rows.add(measure(side + "_itd_max_azimuth_deg", place.map(Direction::azimuthDeg)));
            rows.add(measure(side + "_itd_max_elevation_deg", place.map(Direction::elevationDeg)));
            rows.add(measure(side + "_resonance_hz", pinna.resonanceHz(ear)));
            rows.add(measure(side + "_notch_ahead_hz", pinna.notchHz(ear, 0).getOrDefault(0.0, Double.NaN)));
        }
        Misalignment offsets = offsets(hrtf);
        rows.add(measure("azimuth_offset_deg", offsets.azimuthDeg()));
        rows.add(measure("level_offset_db", offsets.levelDb()));
        return Row.table(rows);
    }

    public static Table summary(HrtfComparison pair, ItdEstimator estimator, JndCurve itdJnd, JndCurve toneJnd) {
        MagnitudeLevels first = pair.levels(pair.first());
        MagnitudeLevels second = pair.levels(pair.second());
        MeanErrors errors = MeanErrors.of(pair, estimator, itdJnd, toneJnd);
        List<Row> rows = new ArrayList<>(List.of(
                measure("directions", pair.directions().size()),
                measure("issd_db2", first.issd(second)),
                measure("issd_frequency_db2", first.issdOverFrequency(second)),
                measure("spectral_distortion_db", first.distortion(second)),
                measure("best_frequency_scale", second.bestFactor(first)),
                measure("best_itd_scale", pair.bestItdScale(estimator)),
                measure("itd_error_us", errors.itdUs()),
                measure("itd_error_sd_us", errors.itdSdUs()),
                measure("itd_unsigned_error_us", errors.unsignedItdUs()),
                measure("itd_over_jnd_percent", errors.overJndPercent()),
                measure("phase_sensitivity", errors.phaseSensitivity())));
        errors.unsignedIldDbByHz().forEach((hz, db) -> rows.add(measure("ild_unsigned_error_" + hz + "_hz_db", db)));
        return Row.table(rows);
    }

    public static Table byDirection(HrtfComparison pair, ItdEstimator estimator, JndCurve itdJnd, JndCurve toneJnd) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("issd_db2", pair.issds());
        columns.put("itd_error_us", pair.itdErrors(estimator));
        columns.put("itd_jnd_us", pair.jnds(itdJnd));
        columns.put("phase_sensitivity", pair.phaseSensitivities(toneJnd));
        HrtfComparison.ILD_OCTAVES_HZ.forEach(hz -> columns.put("ild_error_" + hz + "_hz_db", pair.ildErrors(hz)));
        return Row.table(IntStream.range(0, pair.directions().size())
                .mapToObj(i -> {
                    Row row = rowAt(pair.directions().get(i));
                    columns.forEach((name, values) -> row.number(name, rounded(values[i])));
                    return row;
                })
                .toList());
    }

    public static Table byFrequency(HrtfComparison pair) {
        MagnitudeLevels first = pair.levels(pair.first());
        MagnitudeLevels second = pair.levels(pair.second());
        return Row.table(IntStream.range(1, first.rows()[0].length)
                .mapToObj(bin -> new Row()
                        .number("frequency_hz", rounded(bin * first.binHz()))
                        .number("issd_db", rounded(first.issdAt(second, bin))))
                .toList());
    }

    public static Table notches(Map<String, Hrtf> hrtfs, double azimuthDeg) {
        List<Row> rows = new ArrayList<>();
        hrtfs.forEach((name, hrtf) -> IntStream.of(0, 1)
                .forEach(ear -> new PinnaFeatures(hrtf)
                        .notchHz(ear, azimuthDeg)
                        .forEach((elevation, hertz) -> rows.add(rowAt(new Direction(azimuthDeg, elevation))
                                .text("hrtf", name)
                                .text("ear", ear == 0 ? "left" : "right")
                                .number("notch_hz", Math.rint(hertz))))));
        return Row.table(rows);
    }

    public static Table scores(CrossValidation validation) {
        BiFunction<CrossValidation.Score, String, Row> row = (score, measure) -> new Row()
                .text("measure", measure)
                .text("method", score.method())
                .number("mean", Math.rint(10 * score.mean()) / 10)
                .number("sd", Math.rint(10 * score.sd()) / 10);
        return Row.table(Stream.concat(
                        validation.issd().stream().map(score -> row.apply(score, "issd_db2")),
                        validation.itdErrors().stream().map(score -> row.apply(score, "itd_error_us")))
                .toList());
    }

    private static Misalignment offsets(Hrtf hrtf) {
        try {
            return Misalignment.of(hrtf);
        } catch (BadInputException noZeroCrossing) {
            return new Misalignment(Double.NaN, Double.NaN);
        }
    }

    private static Row rowAt(Direction direction) {
        return new Row()
                .number("azimuth_deg", rounded(direction.azimuthDeg()))
                .number("elevation_deg", rounded(direction.elevationDeg()));
    }

    private static Row measure(String name, Optional<Double> value) {
        return measure(name, value.orElse(Double.NaN));
    }

    private static Row measure(String name, double value) {
        return new Row().text("measure", name).number("value", rounded(value));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
