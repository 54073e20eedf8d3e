package org.tragus.results.export;

import java.util.function.Function;
import org.tragus.results.store.Results;
import org.tragus.results.table.DescribedTable;
import org.tragus.results.table.Table;

/** The tables that show what is stored. The command, the console and the archive with its codebook offer each of them. */
public enum Export {
    THRESHOLDS(ThresholdsExport::of),
    TRIALS(TrialsExport::of),
    CONFUSIONS(ConfusionsExport::of),
    LOCALIZATION(LocalizationExport::of),
    RATINGS(RatingsExport::of),
    COMPARISONS(ComparisonsExport::of),
    FORMS(FormsExport::of),
    POSES(PosesExport::of);

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method has no state.
    private final Function<Results, DescribedTable> factory;

    Export(Function<Results, DescribedTable> factory) {
        this.factory = factory;
    }

    /** The table's rows are read from the database as they are written, so that must happen while the results are open. */
    public Table of(Results results) {
        return described(results).table();
    }

    /** The same table, with a description of each column. */
    public DescribedTable described(Results results) {
        return factory.apply(results);
    }
}
