package org.tragus.app.cli.option;

import java.nio.file.Path;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.input.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** Parses the values of flags. */
public final class Flags {
    private Flags() {}

    /** Parses a quantity, and converts it to this unit. A bare number is taken to be in this unit. */
    public static double quantity(String flag, String text, Unit unit) {
        return BadInputException.naming(flag, () -> Quantity.parse(text).inOrBare(unit));
    }

    public static int sampleRate(String text) {
        double rateHz = quantity("--sample-rate", text, Unit.HERTZ);
        return BadInputException.naming("--sample-rate", () -> Resampler.usableRate(rateHz));
    }

    /** Makes every command read paths alike, and the constants of every enum in lower case with hyphens. */
    public static void registerConverters(CommandLine line) {
        line.registerConverter(Path.class, UserPath::of);
        for (ArgSpec argument : line.getCommandSpec().args()) {
            for (Class<?> type : argument.auxiliaryTypes()) {
                if (type.isEnum()) {
                    register(line, ((Enum<?>) type.getEnumConstants()[0]).getDeclaringClass());
                }
            }
        }
        line.getSubcommands().values().forEach(Flags::registerConverters);
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type) {
        line.registerConverter(type, word -> {
            try {
                return Words.constant(type, word);
            } catch (BadInputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        });
    }
}
