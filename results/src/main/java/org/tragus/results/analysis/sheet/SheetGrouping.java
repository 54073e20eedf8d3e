package org.tragus.results.analysis.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tragus.protocols.sheet.CellValues;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.analysis.ContextColumns;
import org.tragus.results.analysis.DirectionFactors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.record.Setups;
import org.tragus.results.table.Heading;
import org.tragus.stimuli.geometry.Direction;

/**
 * The columns of a table that tell conditions apart. A column counts only if its cells vary. Factors are recognized
 * only in a table that is laid out like an export, where they follow the block and the run.
 *
 * @param settings the protocol, the block and the setup
 * @param factors without those that only say where the target was
 */
public record SheetGrouping(List<String> settings, List<String> factors) {
    /** In each export and analysis, one of these follows the factors. */
    private static final Set<String> AFTER_FACTORS =
            Set.of("variable", "target_azimuth_deg", "rated", "compared", "function", "value", "per", "rating_scale");

    public static SheetGrouping of(Sheet sheet) {
        List<String> header = sheet.header();
        List<String> factors = new ArrayList<>();
        if (header.contains("protocol") && header.contains("block")) {
            List<String> rest =
                    header.subList(Math.max(header.indexOf("block"), header.indexOf("run")) + 1, header.size());
            if (rest.stream().anyMatch(AFTER_FACTORS::contains)) {
                rest.stream().takeWhile(name -> !AFTER_FACTORS.contains(name)).forEach(factors::add);
            }
        }
        List<String> settings = Stream.of(
                        "protocol", "block", ContextColumns.SETUP, Heading.COLUMN_PREFIX + ContextColumns.SETUP)
                .filter(name ->
                        header.contains(name) && !factors.contains(name) && varies(sheet.lines(), cell(sheet, name)))
                .toList();
        List<String> conditions = new ArrayList<>();
        if (!factors.isEmpty()) {
            for (List<Sheet.Line> block : Groups.by(
                    sheet.lines(),
                    line -> List.of(line.cell(header.indexOf("protocol")), line.cell(header.indexOf("block"))))) {
                Set<String> directions = directionFactors(sheet, block, factors);
                factors.stream()
                        .filter(name -> !directions.contains(name) && varies(block, cell(sheet, name)))
                        .forEach(conditions::add);
            }
        }
        return new SheetGrouping(
                settings, factors.stream().filter(conditions::contains).toList());
    }

    public List<String> all() {
        return Stream.concat(settings.stream(), factors.stream()).toList();
    }

    /** Whether the table mixes people with simulated listeners, or different kinds of those. */
    static boolean mixesListeners(Sheet sheet) {
        return sheet.header().contains("listener")
                && varies(sheet.lines(), cell(sheet, "listener").andThen(Setups::listenerKind));
    }

    private static Set<String> directionFactors(Sheet sheet, List<Sheet.Line> block, List<String> factors) {
        if (!sheet.header().containsAll(SheetAnalyses.ANGLES)) {
            return Set.of();
        }
        int azimuth = sheet.column("target_azimuth_deg");
        int elevation = sheet.find("target_elevation_deg").orElse(-1);
        int mirrored = sheet.header().indexOf("mirrored");
        List<DirectionFactors.Presented> trials = new ArrayList<>();
        for (Sheet.Line line : block) {
            if (!CellValues.isMissingNumber(line.cell(azimuth))) {
                Map<String, String> levels = new LinkedHashMap<>();
                factors.forEach(name -> levels.put(name, cell(sheet, name).apply(line)));
                double azimuthDeg = sheet.number(line, azimuth);
                boolean horizontal = elevation < 0 || CellValues.isMissingNumber(line.cell(elevation));
                // An impossible elevation is reported by the analysis itself, with its place.
                double elevationDeg = horizontal ? 0 : Math.max(-90, Math.min(90, sheet.number(line, elevation)));
                Direction target = new Direction(azimuthDeg, elevationDeg);
                boolean isMirrored =
                        mirrored >= 0 && CellValues.truth(line.cell(mirrored)).orElse(false);
                trials.add(new DirectionFactors.Presented(levels, isMirrored ? target.mirrored() : target));
            }
        }
        return DirectionFactors.of(trials).names();
    }

    private static Function<Sheet.Line, String> cell(Sheet sheet, String name) {
        int column = sheet.header().indexOf(name);
        return line -> line.cell(column);
    }

    private static boolean varies(List<Sheet.Line> lines, Function<Sheet.Line, String> cell) {
        return lines.stream().map(cell).distinct().count() > 1;
    }
}
