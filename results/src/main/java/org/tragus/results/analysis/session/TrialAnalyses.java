package org.tragus.results.analysis.session;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tragus.results.analysis.ContextColumns;
import org.tragus.results.analysis.DirectionFactors;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.statistics.DPrime;
import org.tragus.results.analysis.statistics.Proportion;
import org.tragus.results.analysis.statistics.PsychometricFit;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;

/** Tables worked out from stored results, with a row or more for each subject and condition. */
public final class TrialAnalyses {
    private TrialAnalyses() {}

    public static Table perSubject(Results results) {
        List<String> factors = variedFactors(results);
        ContextColumns context = new ContextColumns(results);
        return context.table(SubjectThreshold.of(results.runs()).stream()
                .map(own -> context.appendTo(
                        conditionRow(own.first(), factors)
                                .text("variable", own.variable().name())
                                .number("mean", own.mean())
                                .number("sd", own.sd())
                                .number("median", own.median())
                                .number("n", (double) own.count("complete"))
                                .text("unit", own.first().unit())
                                .text("variable_scale", Words.of(own.variable().scale()))
                                .number("n_unfinished", (double) own.count("unfinished"))
                                .number("n_at_limit", (double) own.count("at-limit"))
                                .number("n_not_converged", (double) own.count("not-converged"))
                                .text("listener", own.first().listener()),
                        own.first().setup(),
                        own.runs()))
                .toList());
    }

    /** A row for each subject, and a column of means for each condition, named so that SPSS and R take it as it is. */
    public static Table wide(Results results) {
        List<SubjectThreshold> all = SubjectThreshold.of(results.runs());
        Function<SubjectThreshold, List<Object>> condition = own -> own.first().conditionKey();
        ContextColumns context = new ContextColumns(results);
        Map<List<Object>, String> columns = new LinkedHashMap<>();
        all.stream()
                .sorted(Comparator.comparing(SubjectThreshold::first, Groups::compareConditions))
                .forEach(own -> columns.computeIfAbsent(condition.apply(own), key -> {
                    String name = columnName(own.first());
                    return columns.containsValue(name) ? name + "_" + (columns.size() + 1) : name;
                }));
        Function<RunRecord, List<Object>> subject = run -> List.of(run.protocol(), run.participant(), run.setup());
        List<Row> rows = new ArrayList<>();
        for (List<SubjectThreshold> ofSubject : Groups.by(all, subject.compose(SubjectThreshold::first))) {
            RunRecord first = ofSubject.get(0).first();
            Row row = new Row()
                    .text("subject", first.subject())
                    .text("protocol", first.protocol())
                    .text("listener", first.listener());
            columns.values().forEach(column -> row.put(column, Cell.EMPTY));
            ofSubject.forEach(own -> row.number(requireNonNull(columns.get(condition.apply(own))), own.mean()));
            List<RunRecord> runs =
                    ofSubject.stream().flatMap(own -> own.runs().stream()).toList();
            rows.add(context.appendTo(row, first.setup(), runs));
        }
        return context.table(rows);
    }

    public static Table psychometric(
            Results results, PsychometricFit.Curve curve, int draws, long seed, Progress progress) {
        List<String> factors = variedFactors(results);
        List<Row> rows = new ArrayList<>();
        ContextColumns context = new ContextColumns(results);
        List<ConditionFit> fits = ConditionFit.of(results.trials(), curve);
        Runnable count = progress.counting(fits.size());
        for (ConditionFit own : fits) {
            count.run();
            double aim = own.run().design().aim();
            Optional<PsychometricFit> fit = own.fit();
            Optional<PsychometricFit> sloped = fit.filter(PsychometricFit::hasSlope);
            Optional<PsychometricFit.Bootstrap> bootstrap = sloped.map(found -> found.bootstrap(aim, draws, seed));
            double[] limits = bootstrap
                    .map(found -> DoubleStream.of(found.thresholdLow(), found.thresholdHigh())
                            .map(own::value)
                            .sorted()
                            .toArray())
                    .orElse(new double[] {Double.NaN, Double.NaN});
            Row row = conditionRow(own.run(), factors)
                    .text("function", Words.of(curve))
                    .number("trials", own.trials().size())
                    .text("status", fit.isEmpty() ? "no-fit" : sloped.isEmpty() ? "no-slope" : "fitted")
                    .number("criterion", aim)
                    .put("threshold", cell(fit, found -> own.value(found.threshold(aim))))
                    .number("threshold_low", limits[0])
                    .number("threshold_high", limits[1])
                    .text("unit", own.run().unit())
                    .put("slope", cell(sloped, PsychometricFit::slope))
                    .put("slope_low", cell(bootstrap, PsychometricFit.Bootstrap::slopeLow))
                    .put("slope_high", cell(bootstrap, PsychometricFit.Bootstrap::slopeHigh))
                    .put("lapse", cell(fit, found -> Math.rint(found.lapse() * 1e4) / 1e4))
                    .put("deviance", cell(fit, PsychometricFit::deviance))
                    .put("fit_p", cell(bootstrap, PsychometricFit.Bootstrap::fitP))
                    .text("listener", own.run().listener());
            rows.add(context.appendTo(row, own.trials().get(0).setup(), runs(own.trials())));
        }
        return context.table(rows);
    }

    /** Gives d' for each stimulus value of the interval, oddity, direction and yes-no tasks. */
    public static Table dPrime(Results results) {
        List<String> factors = variedFactors(results);
        List<TrialRecord> usable = results.trials().stream()
                .filter(trial -> trial.correct().isPresent() && !trial.catchTrial() && hasDPrime(trial.run()))
                .toList();
        ContextColumns context = new ContextColumns(results);
        List<Row> rows = new ArrayList<>();
        for (List<TrialRecord> condition : Groups.byCondition(usable, TrialRecord::run, TrialRecord::setup)) {
            List<TrialRecord> sorted = condition.stream()
                    .sorted(Comparator.comparingDouble(trial -> trial.value().orElse(0)))
                    .toList();
            for (List<TrialRecord> same : Groups.by(sorted, TrialRecord::value)) {
                RunRecord run = same.get(0).run();
                Proportion correct = Proportion.correct(same);
                double dPrime = run.design().task().equals("yes-no")
                        ? yesNo(same)
                        : DPrime.forcedChoice(
                                correct.count(),
                                same.size(),
                                run.design().answers().size());
                Row row = conditionRow(run, factors)
                        .number("value", same.get(0).value().orElse(Double.NaN))
                        .text("unit", run.unit())
                        .number("trials", same.size())
                        .number("proportion", correct.proportion())
                        .number("d_prime", dPrime)
                        .text("listener", run.listener());
                rows.add(context.appendTo(row, same.get(0).setup(), runs(same)));
            }
        }
        return context.table(rows);
    }

    /** Each answer's rate for each direction, and then for each group of directions, in each condition. */
    public static Table confusions(Results results) {
        List<TrialRecord> usable = results.trials().stream()
                .filter(trial -> trial.run().design().group().isPresent()
                        && trial.correct().isPresent())
                .toList();
        Map<List<String>, DirectionFactors> directions = new HashMap<>();
        Function<TrialRecord, List<String>> blockOf =
                trial -> List.of(trial.run().protocol(), trial.run().block());
        Groups.by(usable, blockOf)
                .forEach(block -> directions.put(blockOf.apply(block.get(0)), DirectionFactors.ofBlock(block)));
        Set<String> used = usable.stream()
                .flatMap(trial -> trial.run().levels().keySet().stream())
                .collect(Collectors.toSet());
        List<String> factors = results.factors().stream().filter(used::contains).toList();
        ContextColumns context = new ContextColumns(results);
        List<Row> rows = new ArrayList<>();
        for (List<TrialRecord> own : Groups.by(
                usable, trial -> List.of(blockOf.apply(trial), trial.run().participant(), trial.setup()))) {
            DirectionFactors where = requireNonNull(directions.get(blockOf.apply(own.get(0))));
            List<TrialRecord> sorted = own.stream()
                    .sorted(Comparator.comparingDouble(
                            trial -> trial.target().orElseThrow().azimuthDeg()))
                    .toList();
            for (List<TrialRecord> condition : where.conditions(sorted)) {
                for (List<TrialRecord> same : Groups.by(
                        condition, trial -> List.of(trial.target(), trial.run().levels()))) {
                    TrialRecord first = same.get(0);
                    addRates(rows, context, factors, first.run().levels(), same, first.target());
                }
                for (List<TrialRecord> same :
                        Groups.by(condition, trial -> trial.run().design().group())) {
                    addRates(rows, context, factors, where.otherLevels(same.get(0)), same, Optional.empty());
                }
            }
        }
        return context.table(rows);
    }

    private static void addRates(
            List<Row> rows,
            ContextColumns context,
            List<String> factors,
            Map<String, String> levels,
            List<TrialRecord> trials,
            Optional<Direction> direction) {
        RunRecord run = trials.get(0).run();
        double correct = Proportion.correct(trials).proportion();
        String expected = trials.stream().map(TrialRecord::expected).distinct().collect(Collectors.joining(" or "));
        for (String answer : run.design().answers()) {
            Proportion rate = Proportion.of(trials, answer);
            rows.add(context.appendTo(
                    conditionRow(run, List.of())
                            .levels(factors, levels)
                            .text("per", direction.isPresent() ? "direction" : "group")
                            .text("group", run.design().group().orElse(""))
                            .put("target_azimuth_deg", cell(direction, Direction::azimuthDeg))
                            .put("target_elevation_deg", cell(direction, Direction::elevationDeg))
                            .text("expected", expected)
                            .text("response", answer)
                            .number("count", rate.count())
                            .number("trials", rate.trials())
                            .number("proportion", rate.proportion())
                            .number("proportion_low", rate.low())
                            .number("proportion_high", rate.high())
                            .text("listener", run.listener())
                            .putYielding("proportion_correct", Cell.of(correct)),
                    trials.get(0).setup(),
                    runs(trials)));
        }
    }

    private static <T> Cell cell(Optional<T> source, Function<T, Double> number) {
        return source.map(number).map(Cell::of).orElse(Cell.EMPTY);
    }

    private static List<RunRecord> runs(List<TrialRecord> trials) {
        return trials.stream().map(TrialRecord::run).toList();
    }

    private static double yesNo(List<TrialRecord> trials) {
        String yes = trials.get(0).run().design().answers().get(0);
        Function<Boolean, Proportion> yesRate = target -> Proportion.of(
                trials.stream()
                        .filter(trial -> trial.expected().equals(yes) == target)
                        .toList(),
                yes);
        Proportion hits = yesRate.apply(true);
        Proportion falseAlarms = yesRate.apply(false);
        return DPrime.yesNo(hits.count(), hits.trials(), falseAlarms.count(), falseAlarms.trials());
    }

    private static Row conditionRow(RunRecord run, List<String> factors) {
        return new Row()
                .text("subject", run.subject())
                .text("protocol", run.protocol())
                .text("block", run.block())
                .levels(factors, run.levels());
    }

    private static String columnName(RunRecord run) {
        return Stream.of(
                        Stream.of(run.block()),
                        run.levels().entrySet().stream().flatMap(level -> Stream.of(level.getKey(), level.getValue())),
                        Stream.of(run.unit()))
                .flatMap(words -> words)
                .filter(word -> !word.isEmpty())
                .map(word -> word.replaceFirst("^-", "minus").replaceAll("[^\\p{L}\\p{N}.]+", "_"))
                .collect(Collectors.joining("_"));
    }

    /** Returns the factors of the runs that have a variable or a d'. Any other factor would give an empty column. */
    private static List<String> variedFactors(Results results) {
        Set<String> used = results.runs().stream()
                .filter(run -> run.design().variable().isPresent() || hasDPrime(run))
                .flatMap(run -> run.levels().keySet().stream())
                .collect(Collectors.toSet());
        return results.factors().stream().filter(used::contains).toList();
    }

    private static boolean hasDPrime(RunRecord run) {
        return run.design().task().matches("interval|oddity|direction|yes-no");
    }
}
