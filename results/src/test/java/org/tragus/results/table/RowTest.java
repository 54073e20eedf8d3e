package org.tragus.results.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RowTest {
    @Test
    void aFactorGivesWayToAFixedColumn() {
        Row row = new Row().levels(List.of("slope"), Map.of()).number("slope", 3);
        assertThat(Row.table(List.of(row)).header()).containsExactly("factor_slope", "slope");
    }

    @Test
    void aYieldingColumnGivesWayToAFactorInAnyLetterCase() {
        Row row = new Row().levels(List.of("Setup"), Map.of()).putYielding("setup", Cell.EMPTY);
        assertThat(Row.table(List.of(row), List.of("Setup")).header()).containsExactly("Setup", "tragus_setup");
    }
}
