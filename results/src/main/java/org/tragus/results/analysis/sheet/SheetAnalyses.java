package org.tragus.results.analysis.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.sheet.CellValues;
import org.tragus.protocols.sheet.Labels;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.protocols.unit.Quantity;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.localization.BestScale;
import org.tragus.results.analysis.localization.Localization;
import org.tragus.results.analysis.localization.PointingColumns;
import org.tragus.results.analysis.localization.PointingTrial;
import org.tragus.results.analysis.statistics.Outliers;
import org.tragus.results.analysis.statistics.RankCorrelation;
import org.tragus.results.store.Subjects;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Tables worked out from a user's table, such as the localization export, with a row for each group of its rows. */
public final class SheetAnalyses {
    /** The columns that localization trials need. Those of elevation are optional. */
    public static final List<String> ANGLES = List.of("target_azimuth_deg", "response_azimuth_deg");

    private static final int MAX_LISTED = 5;
    private static final double ALPHA = 0.05;

    private final Sheet sheet;
    private final List<Integer> by;
    private final Consumer<String> warnings;

    /** Rows of different listeners are never pooled, whether or not {@code by} says so. The sheet's own warnings are passed on. */
    public SheetAnalyses(Sheet sheet, List<String> by, Consumer<String> warnings) {
        sheet.requireRows();
        sheet.warnings().forEach(warnings);
        this.sheet = sheet;
        this.warnings = warnings;
        IntStream listeners = sheet.find("listener").stream()
                .filter(column -> sheet.lines().stream()
                                .map(line -> line.cell(column))
                                .distinct()
                                .count()
                        > 1);
        this.by = IntStream.concat(by.stream().mapToInt(sheet::column), listeners)
                .distinct()
                .boxed()
                .toList();
        this.by.forEach(this::warnOfLookalikes);
        this.by.forEach(this::warnOfBlanks);
    }

    /** Without the responses' elevations, the measures of elevation and polar angle are empty. */
    public Table localization() {
        PointingColumns pointing = new PointingColumns(sheet, warnings);
        DoubleUnaryOperator vertical = value -> pointing.hasResponseElevations() ? value : Double.NaN;
        List<Sheet.Line> answered = complete(pointing.azimuthColumns());
        List<Sheet.Line> partial = answered.stream()
                .filter(line -> lacksAny(line, pointing.columns()))
                .toList();
        if (!partial.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}: only n, the azimuth measures and front-back errors count the {} with a missing value under {}, of which this is the first",
                    sheet.place(partial.get(0)),
                    Numbers.count(partial.size(), "row"),
                    headingsOfMissing(partial, pointing.columns())));
        }
        return Row.table(groups(answered).stream()
                .map(lines -> {
                    Localization horizontal = new Localization(pointing.trials(lines));
                    Localization measures = new Localization(pointing.trials(lines.stream()
                            .filter(line -> !lacksAny(line, pointing.columns()))
                            .toList()));
                    return labelled(lines)
                            .number("n", lines.size())
                            .number("azimuth_bias_deg", horizontal.azimuthBias())
                            .number("azimuth_mse_deg2", horizontal.azimuthMse())
                            .number("lateral_bias_deg", measures.lateralBias())
                            .number("elevation_bias_deg", vertical.applyAsDouble(measures.elevationBias()))
                            .number("great_circle_error_deg", measures.greatCircleError())
                            .number("front_back_percent", horizontal.frontBackPercent())
                            .number("lateral_rms_deg", measures.lateralRms())
                            .number("local_polar_rms_deg", vertical.applyAsDouble(measures.localPolarRms()))
                            .number("quadrant_error_percent", vertical.applyAsDouble(measures.quadrantErrorPercent()));
                })
                .toList());
    }

    /**
     * Returns the table with a further column that marks each group's outliers in one column, or else in the azimuth
     * error.
     */
    public Table outliers(Optional<String> measure, int maxOutliers) {
        Set<Long> marked = new HashSet<>();
        List<Sheet.Line> tested;
        Function<List<Sheet.Line>, DoubleStream> measured;
        if (measure.isPresent()) {
            int column = sheet.column(measure.get());
            tested = complete(List.of(column));
            measured = lines -> lines.stream().mapToDouble(line -> sheet.number(line, column));
        } else {
            PointingColumns pointing = new PointingColumns(sheet, warnings);
            tested = complete(pointing.azimuthColumns());
            measured = lines -> pointing.trials(lines).stream().mapToDouble(PointingTrial::azimuthError);
        }
        for (List<Sheet.Line> lines : groups(tested)) {
            double[] values = measured.apply(lines).toArray();
            Outliers.of(values, Math.min(maxOutliers, (values.length - 1) / 2), ALPHA)
                    .indices()
                    .forEach(index -> marked.add(lines.get(index).number()));
        }
        List<Integer> all = IntStream.range(0, sheet.header().size()).boxed().toList();
        return Row.table(sheet.lines().stream()
                .map(line -> cells(line, all).number("outlier", marked.contains(line.number()) ? 1 : 0))
                .toList());
    }

    /** Rows that {@link #outliers} has marked are left out. */
    public Table bestScale(String scaleColumn) {
        int scale = sheet.column(scaleColumn);
        PointingColumns pointing = new PointingColumns(sheet, warnings);
        Predicate<Sheet.Line> outlier = PointingColumns.flagged(sheet, "outlier", warnings);
        List<Integer> needed = Stream.concat(Stream.of(scale), pointing.azimuthColumns().stream())
                .toList();
        return Row.table(groups(complete(needed)).stream()
                .map(lines -> {
                    Map<Double, List<PointingTrial>> byScale = new HashMap<>();
                    Groups.by(lines.stream().filter(outlier.negate()).toList(), line -> sheet.number(line, scale))
                            .forEach(same -> byScale.put(sheet.number(same.get(0), scale), pointing.trials(same)));
                    BestScale best = BestScale.of(byScale);
                    return labelled(lines)
                            .number("best_scale", best.scale())
                            .number("rmse_deg", best.rmseDeg())
                            .text("status", best.status());
                })
                .toList());
    }

    /** Correlates each subject's mean of a column with every attribute that is a number or a quantity. */
    public Table correlations(String measure, List<Subjects.Subject> subjects) {
        int subject = sheet.column("subject");
        int column = sheet.column(measure);
        List<Row> rows = new ArrayList<>();
        if (!by.contains(subject)) {
            warnOfBlanks(subject);
        }
        warnOfUnknownSubjects(subject, subjects);
        Set<String> unusable = new LinkedHashSet<>();
        for (List<Sheet.Line> lines : groups(complete(List.of(column)))) {
            Map<String, Double> means = lines.stream()
                    .collect(Collectors.groupingBy(
                            line -> line.cell(subject),
                            Collectors.averagingDouble(line -> sheet.number(line, column))));
            for (String attribute : subjects.stream()
                    .flatMap(known -> known.attributes().keySet().stream())
                    .distinct()
                    .toList()) {
                List<Subjects.Subject> both = subjects.stream()
                        .filter(known -> means.containsKey(known.id())
                                && !CellValues.isMissingNumber(
                                        known.attributes().getOrDefault(attribute, "")))
                        .toList();
                Optional<double[]> numbers = amounts(both, attribute);
                if (numbers.isEmpty()
                        && both.stream()
                                .anyMatch(known ->
                                        amounts(List.of(known), attribute).isPresent())) {
                    unusable.add(attribute);
                }
                numbers.ifPresent(amounts -> {
                    RankCorrelation found = RankCorrelation.of(
                            both.stream()
                                    .mapToDouble(known -> requireNonNull(means.get(known.id())))
                                    .toArray(),
                            amounts);
                    rows.add(labelled(lines)
                            .text("measure", measure)
                            .text("attribute", attribute)
                            .number("n", found.pairs())
                            .number("rho", found.rho())
                            .number("p", found.p()));
                });
            }
        }
        unusable.forEach(attribute -> warnings.accept("the attribute " + attribute
                + " is left out, because only some of its values are numbers, or their units do not agree"));
        BadInputException.require(
                !rows.isEmpty(),
                "no subject of {} has a numeric attribute in the database; see \"tragus subjects import\"",
                sheet.file());
        return Row.table(rows);
    }

    private static Optional<double[]> amounts(List<Subjects.Subject> subjects, String attribute) {
        try {
            List<Quantity> all = subjects.stream()
                    .map(known ->
                            Quantity.parse(requireNonNull(known.attributes().get(attribute))))
                    .toList();
            return all.stream()
                    .findFirst()
                    .map(first -> all.stream()
                            .mapToDouble(amount -> amount.in(first.unit()))
                            .toArray());
        } catch (BadInputException notNumeric) {
            return Optional.empty();
        }
    }

    private void warnOfLookalikes(int column) {
        Labels.warnOfLookalikes(
                sheet.lines(),
                line -> line.cell(column),
                (line, warning) -> warnings.accept(
                        sheet.place(line) + ": under " + sheet.header().get(column) + ", " + warning));
    }

    /** A column that is blank throughout forms one group, and splits nothing. */
    private void warnOfBlanks(int column) {
        List<Sheet.Line> blank = sheet.lines().stream()
                .filter(line -> line.cell(column).isEmpty())
                .toList();
        if (!blank.isEmpty() && blank.size() < sheet.lines().size()) {
            warnings.accept(Numbers.fill(
                    "{}: the rows with nothing under {} form a group without a name; fill in {} {}{}",
                    sheet.place(blank.get(0)),
                    sheet.header().get(column),
                    blank.size() == 1 ? "row" : "rows",
                    blank.stream()
                            .limit(MAX_LISTED)
                            .map(line -> String.valueOf(line.number()))
                            .collect(Collectors.joining(", ")),
                    blank.size() > MAX_LISTED ? " and " + (blank.size() - MAX_LISTED) + " more" : ""));
        }
    }

    private void warnOfUnknownSubjects(int column, List<Subjects.Subject> subjects) {
        Set<String> known = subjects.stream().map(Subjects.Subject::id).collect(Collectors.toSet());
        List<String> unknown = sheet.lines().stream()
                .map(line -> line.cell(column))
                .filter(id -> !known.contains(id))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}: left out {} whose ID is not in the database with the same spelling, letter case and Unicode form: {}{}",
                    sheet.name(),
                    Numbers.count(unknown.size(), "subject"),
                    String.join(", ", unknown.subList(0, Math.min(MAX_LISTED, unknown.size()))),
                    unknown.size() > MAX_LISTED ? " and others" : ""));
        }
    }

    /** The rows that have a value in each of these columns. */
    private List<Sheet.Line> complete(List<Integer> columns) {
        Map<Boolean, List<Sheet.Line>> byMissing =
                sheet.lines().stream().collect(Collectors.partitioningBy(line -> lacksAny(line, columns)));
        List<Sheet.Line> missing = requireNonNull(byMissing.get(true));
        String names = headingsOfMissing(missing, columns);
        BadInputException.require(
                missing.size() < sheet.lines().size(),
                "{}: every row has a missing value under {}",
                sheet.name(),
                names);
        if (!missing.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{}: left out {} with a missing value under {}, of which this is the first",
                    sheet.place(missing.get(0)),
                    Numbers.count(missing.size(), "row"),
                    names));
        }
        return requireNonNull(byMissing.get(false));
    }

    private static boolean lacksAny(Sheet.Line line, List<Integer> columns) {
        return columns.stream().map(line::cell).anyMatch(CellValues::isMissingNumber);
    }

    private String headingsOfMissing(List<Sheet.Line> lines, List<Integer> columns) {
        return columns.stream()
                .filter(column -> lines.stream().anyMatch(line -> lacksAny(line, List.of(column))))
                .map(sheet.header()::get)
                .collect(Collectors.joining(" or "));
    }

    private List<List<Sheet.Line>> groups(List<Sheet.Line> lines) {
        Function<Sheet.Line, String[]> labels =
                line -> by.stream().map(line::cell).toArray(String[]::new);
        return Groups.by(lines, line -> List.of(labels.apply(line))).stream()
                .sorted((one, other) ->
                        Arrays.compare(labels.apply(one.get(0)), labels.apply(other.get(0)), Groups.LEVEL_ORDER))
                .toList();
    }

    private Row labelled(List<Sheet.Line> lines) {
        return cells(lines.get(0), by);
    }

    private Row cells(Sheet.Line line, List<Integer> columns) {
        Row row = new Row();
        for (int column : columns) {
            String name = sheet.header().get(column);
            Cell amount = Cell.level(line.cell(column).replace(',', '.'));
            row.put(
                    name,
                    amount.numeric()
                                    && !Sheet.key(name).equals("subject")
                                    && !sheet.faults().containsKey(column)
                            ? amount
                            : Cell.text(line.cell(column)));
        }
        return row;
    }
}
