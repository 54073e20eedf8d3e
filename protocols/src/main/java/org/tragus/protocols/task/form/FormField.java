package org.tragus.protocols.task.form;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.Numbers;

/** One question of a form. The bounds of a number may be infinite. */
public record FormField(
        String name,
        String question,
        FormField.Type type,
        List<String> choices,
        boolean required,
        double min,
        double max) {
    public static final int MAX_TEXT_LENGTH = 2000;
    /** The width that a simulated answer assumes for a range which lacks a bound. */
    private static final int SIMULATED_RANGE = 100;

    /** What a field takes. */
    public enum Type {
        TEXT,
        NUMBER,
        CHOICE
    }

    /** The answer as it is stored, with a decimal point in a number; empty if the field does not take it. */
    public Optional<String> accept(String typed) {
        String text = typed.replace('\u00a0', ' ').strip();
        if (text.isEmpty()) {
            return required ? Optional.empty() : Optional.of(text);
        }
        return switch (type) {
            case TEXT -> Optional.of(text).filter(words -> words.length() <= MAX_TEXT_LENGTH);
            case CHOICE -> Optional.of(text).filter(choices::contains);
            case NUMBER ->
                Optional.of(text.replace(',', '.').replace('\u2212', '-'))
                        .filter(digits -> digits.matches("[+-]?(\\d{1,14}\\.?\\d{0,14}|\\.\\d{1,14})"))
                        .map(Double::valueOf)
                        .filter(number -> number >= min && number <= max)
                        .map(number -> Numbers.significant(number, 15));
        };
    }

    String randomAnswer(RandomStream random) {
        return switch (type) {
            case TEXT -> "simulated";
            case CHOICE -> choices.get(random.nextInt(choices.size()));
            case NUMBER -> {
                double low = Double.isFinite(min) ? min : Math.min(0, max - SIMULATED_RANGE);
                double high = Double.isFinite(max) ? max : low + SIMULATED_RANGE;
                yield Numbers.significant(
                        Math.max(low, Math.min(high, Math.rint(low + (high - low) * random.nextDouble()))), 14);
            }
        };
    }
}
