package org.tragus.app.tune;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.input.Numbers;

/**
 * A slider with its name and its value as text. The value is rounded to the digits that are shown, so that the saved
 * modify list gives exactly what was heard.
 */
final class LabelledSlider {
    /** A logarithmic range is rounded to three digits, and a linear one to its {@code step}. */
    record Range(double low, double high, double step) {
        static Range logarithmic(double low, double high) {
            return new Range(low, high, 0);
        }

        double rounded(double value) {
            double clamped = Math.max(low, Math.min(high, value));
            return Double.parseDouble(
                    step == 0
                            ? Numbers.significant(clamped, 3)
                            : Numbers.significant(Math.rint(clamped / step) * step, 9));
        }

        double position(double value) {
            return step == 0 ? Math.log(value) : value;
        }
    }

    private final Slider slider;
    private final Label reading = Widgets.styled(new Label(), "reading");
    private final Range range;
    private final DoubleFunction<String> format;
    private final HBox root;

    LabelledSlider(String name, Range range, DoubleFunction<String> format, DoubleConsumer onChange) {
        this.range = range;
        this.format = format;
        slider = Widgets.styled(
                Widgets.named(
                        new Slider(
                                range.position(range.low()), range.position(range.high()), range.position(range.low())),
                        name),
                "small");
        slider.setBlockIncrement(range.step() == 0 ? Math.log(2) / 12 : range.step());
        slider.valueProperty()
                .addListener(changed -> onChange.accept(
                        range.rounded(range.step() == 0 ? Math.exp(slider.getValue()) : slider.getValue())));
        root = Widgets.field(name, slider, reading);
    }

    HBox root() {
        return root;
    }

    void show(double value) {
        if (!slider.isValueChanging()) {
            slider.setValue(range.position(value));
        }
        reading.setText(format.apply(value));
    }
}
