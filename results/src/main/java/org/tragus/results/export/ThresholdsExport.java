package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.REPEAT;
import static org.tragus.results.export.SharedColumns.RUN;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.STATUS;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TRAINING;
import static org.tragus.results.export.SharedColumns.UNIT;
import static org.tragus.results.export.SharedColumns.VARIABLE;

import java.util.function.Function;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;

/** A row for each run of a procedure that has begun. */
final class ThresholdsExport {
    private ThresholdsExport() {}

    static DescribedTable of(Results results) {
        return ExportBuilder.perRun(results, (RunRecord run) -> run)
                .add(SUBJECT, PROTOCOL, SESSION, BLOCK, RUN)
                .addFactors()
                .add(VARIABLE)
                .add(Column.number(
                        "threshold",
                        "The estimate, in unit. It is a measurement only if status is complete.",
                        run -> run.threshold().orElse(Double.NaN)))
                .add(UNIT)
                .add(Column.number(
                        "sd",
                        "In unit: the standard deviation of the posterior, or of the values that a staircase's estimate used.",
                        run -> run.sd().orElse(Double.NaN)))
                .add(Column.whole(
                        "trials",
                        "The number of trials in the run, without catch trials and spoilt ones.",
                        RunRecord::trials))
                .add(STATUS, LISTENER)
                .add(Column.number(
                        "sd_log10",
                        "The same standard deviation in decades, for a variable on a log scale.",
                        run -> run.sdLog10().orElse(Double.NaN)))
                .add(REPEAT, TRAINING)
                .add(bound("low_68", "lower", 68, RunRecord.Intervals::low68))
                .add(bound("high_68", "upper", 68, RunRecord.Intervals::high68))
                .add(bound("low_95", "lower", 95, RunRecord.Intervals::low95))
                .add(bound("high_95", "upper", 95, RunRecord.Intervals::high95))
                .add(Column.flag(
                        "too_loud",
                        "1 if the run ended because its next trial would have passed a level ceiling; otherwise 0.",
                        run -> run.tooLoudAfterTrial().isPresent()))
                .build(rows ->
                        results.forEachRun(run -> run.design().variable().ifPresent(variable -> rows.accept(run))));
    }

    private static Column<RunRecord> bound(
            String name, String end, int percent, Function<RunRecord.Intervals, Double> bound) {
        return Column.number(
                name,
                "In unit: the " + end + " end of the posterior's central " + percent
                        + " %. Empty without a posterior, and for runs of Tragus 0.1.0.",
                run -> run.intervals().map(bound).orElse(Double.NaN));
    }
}
