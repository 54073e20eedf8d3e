package org.tragus.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Words;

/** Reads the values of flags. */
final class Flags {
    private Flags() {}

    /** A quantity in this unit, which on the command line may be left out. */
    static double quantity(String flag, String text, Unit unit) {
        return naming(flag, () -> {
            Quantity quantity = Quantity.parse(text);
            return quantity.unit() == Unit.NONE ? quantity.value() : quantity.in(unit);
        });
    }

    static int sampleRate(String text) {
        double rateHz = quantity("--sample-rate", text, Unit.HERTZ);
        return naming("--sample-rate", () -> {
            Resampler.requireUsable(rateHz);
            return (int) Math.round(rateHz);
        });
    }

    /** Puts the flag in front of any complaint about its value. */
    static <T> T naming(String flag, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw new BadInputException(flag + ": " + e.getMessage(), e);
        }
    }

    /** A constant, written in lower case with hyphens. */
    static <E extends Enum<E>> E oneOf(String flag, String text, Class<E> type) {
        List<String> words = Stream.of(type.getEnumConstants()).map(Words::of).toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        BadInputException.require(index >= 0, "{} {}: the choices are {}", flag, text, String.join(", ", words));
        return type.getEnumConstants()[index];
    }
}
