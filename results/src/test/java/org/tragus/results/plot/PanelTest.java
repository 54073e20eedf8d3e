package org.tragus.results.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.results.testing.SvgPanel;

class PanelTest {
    /** The area between the axes spans x from 56 to 356, and y from 222 up to 22. */
    @ParameterizedTest
    @CsvSource({"1,0,56,222", "10,25,156,172", "31.6228,50,206,122", "1000,100,356,22"})
    void eachDecadeOfALogarithmicAxisIsEquallyWide(double x, double y, double pixelX, double pixelY) {
        Panel panel = new Panel("", new Axis("x", 1, 1000, true, Map.of()), Axis.stepped("y", 0, 100, 50), 370, 264);
        panel.dot(x, y, 3, Panel.INK, Panel.INK);
        SvgPanel drawn =
                SvgPanel.of(new Figure("", List.of(panel), 1, Map.of())).get(0);
        SvgPanel.assertAt(drawn.circles(3).get(0), pixelX, pixelY);
    }

    @Test
    void aLogarithmicAxisHasRoundTicksAroundItsValues() {
        assertThat(Axis.around("", DoubleStream.of(13, 170), true).ticks().values())
                .containsExactly("10", "20", "50", "100", "200");
    }
}
