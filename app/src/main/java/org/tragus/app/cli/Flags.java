package org.tragus.app.cli;

import java.nio.file.Path;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.analysis.PsychometricFit;
import org.tragus.results.export.Export;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.toolbox.individualize.HrtfEstimator;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import picocli.CommandLine;

/** Reads the values of flags. */
final class Flags {
    private Flags() {}

    /** A quantity in this unit, which on the command line may be left out. */
    static double quantity(String flag, String text, Unit unit) {
        return BadInputException.naming(flag, () -> Quantity.parse(text).inOrBare(unit));
    }

    static int sampleRate(String text) {
        double rateHz = quantity("--sample-rate", text, Unit.HERTZ);
        return BadInputException.naming("--sample-rate", () -> Resampler.usableRate(rateHz));
    }

    /** Has paths and constants read alike in every command: constants in lower case with hyphens. */
    static void registerConverters(CommandLine line) {
        line.registerConverter(Path.class, UserPath::of);
        register(line, Export.class);
        register(line, ExportCommand.Per.class);
        register(line, TableOutput.Dialect.class);
        register(line, PsychometricFit.Curve.class);
        register(line, Equalization.Inversion.class);
        register(line, ItdEstimator.class);
        register(line, HrtfEstimator.Method.class);
        register(line, HrtfCompareCommand.Per.class);
        register(line, HrtfPlotCommand.Picture.class);
        register(line, SweepRecorder.Channel.class);
        register(line, HeadTracker.Axis.class);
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
