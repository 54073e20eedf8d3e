package org.tragus.results.analysis.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.analysis.Groups;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.compare.JndCurve;

/** Reads measured thresholds as JND curves. Several thresholds at one angle or frequency give their median. */
public final class JndTables {
    private JndTables() {}

    /** Reads a thresholds export, of which only complete runs count. */
    public static JndCurve byLateralAngle(Path file, Consumer<String> warnings) {
        return read(
                file,
                "azimuth",
                "threshold",
                azimuth -> Math.rint(Math.toDegrees(Math.asin(Math.abs(Math.sin(Math.toRadians(azimuth)))))),
                warnings);
    }

    public static JndCurve byFrequency(Path file, Consumer<String> warnings) {
        return read(file, "frequency_hz", "jnd_us", hertz -> hertz, warnings);
    }

    private static JndCurve read(
            Path file, String place, String value, DoubleUnaryOperator toCurveAxis, Consumer<String> warnings) {
        Sheet sheet = Sheet.read(file, List.of(place, value));
        sheet.warnings().forEach(warnings);
        List<Sheet.Line> lines = sheet.lines().stream()
                .filter(line -> sheet.find("status").stream()
                        .allMatch(column -> line.cell(column).equalsIgnoreCase("complete")))
                .toList();
        BadInputException.require(!lines.isEmpty(), "{}: there is no complete threshold", file);
        Sheet complete = new Sheet(file, sheet.headerLine(), sheet.header(), lines);
        List<String> mixed = new ArrayList<>(SheetGrouping.of(complete).all());
        mixed.remove(place);
        if (SheetGrouping.mixesListeners(complete)) {
            mixed.add("listener");
        }
        BadInputException.require(
                mixed.isEmpty(),
                "{}: the thresholds differ in {}, and one curve would pool them; keep the rows of one, or delete the column to pool them",
                file,
                String.join(" and ", mixed));
        lines.forEach(line -> BadInputException.require(
                sheet.number(line, sheet.column(value)) > 0
                        && sheet.find("unit").stream()
                                .allMatch(column -> line.cell(column).equals("us")),
                "{}: a threshold must be in us, and above zero",
                sheet.place(line)));
        Function<Sheet.Line, Double> x = line -> toCurveAxis.applyAsDouble(sheet.number(line, sheet.column(place)));
        NavigableMap<Double, Double> points = new TreeMap<>();
        Groups.by(lines, x)
                .forEach(same -> points.put(
                        x.apply(same.get(0)),
                        StatUtils.percentile(
                                same.stream()
                                        .mapToDouble(line -> sheet.number(line, sheet.column(value)))
                                        .toArray(),
                                50)));
        return new JndCurve(points);
    }
}
