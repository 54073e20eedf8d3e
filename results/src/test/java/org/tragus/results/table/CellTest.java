package org.tragus.results.table;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
    @Property
    void aLevelIsNumericIfItIsAPlainDecimal(
            @ForAll @Chars({'-', '.', '0', '1', '9', 'e'}) @StringLength(max = 6) String text) {
        assertThat(Cell.level(text).numeric()).isEqualTo(text.matches("-?(0|[1-9][0-9]*)([.][0-9]+)?"));
    }

    @ParameterizedTest
    @CsvSource({"123456789012345,true", "1234567890123456,false"})
    void aLevelWithMoreDigitsThanASpreadsheetKeepsIsText(String text, boolean numeric) {
        assertThat(Cell.level(text).numeric()).isEqualTo(numeric);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.0,0",
        "-1200,-1200",
        "999999999999,999999999999",
        "1234567890126,1234567890130",
        "0.1,0.1",
        "Infinity,''"
    })
    void aNumberHasTwelveSignificantDigits(double number, String text) {
        assertThat(Cell.of(number).text()).isEqualTo(text);
    }
}
