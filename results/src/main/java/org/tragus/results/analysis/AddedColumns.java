package org.tragus.results.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Row;

/** Columns whose names a protocol is free to give to a factor. The factor then keeps the name, and the column yields. */
public final class AddedColumns {
    public static final String EXCLUDED = "excluded";
    public static final String SETUP = "setup";
    private static final String PREFIX = "tragus_";

    private final List<String> factors;
    private final boolean withExcluded;
    private final boolean withSetup;

    public AddedColumns(Results results) {
        factors = results.allFactors();
        withSetup = results.setups().differ();
        withExcluded = results.includesExcluded();
    }

    /** The name, with a prefix if a factor has it. Case is ignored, as SPSS and SQL ignore it. */
    public String name(String wanted) {
        return factors.stream().anyMatch(wanted::equalsIgnoreCase) ? name(PREFIX + wanted) : wanted;
    }

    public boolean withExcluded() {
        return withExcluded;
    }

    public boolean withSetup() {
        return withSetup;
    }

    /** Ends a row that sums up these runs. */
    public Row appendTo(Row row, String setup, List<RunRecord> runs) {
        if (withSetup) {
            row.text(name(SETUP), setup);
        }
        if (withExcluded) {
            row.text(name(EXCLUDED), reasons(runs));
        }
        return row;
    }

    /** The reasons for which any of these runs are excluded. */
    public static String reasons(List<RunRecord> runs) {
        return runs.stream().flatMap(run -> run.excluded().stream()).distinct().collect(Collectors.joining("; "));
    }
}
