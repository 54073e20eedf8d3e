package org.tragus.results.analysis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.tragus.protocols.format.Measures;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.store.SubjectTable;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.cipic.CipicFile;
import org.tragus.stimuli.toolbox.compare.HrtfComparison;
import org.tragus.stimuli.toolbox.individualize.Anthropometry;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import org.tragus.stimuli.toolbox.itd.ScalePolynomial;

/** Reads tables of people for the HRTF methods. */
public final class PeopleTables {
    private PeopleTables() {}

    /** Reads a table of subjects, or CIPIC's anthro.mat. */
    public static Map<String, Anthropometry> anthropometry(Path file, Consumer<String> warnings) {
        Map<String, Anthropometry> people = new LinkedHashMap<>();
        if (CipicFile.isMatFile(file)) {
            CipicFile.anthropometry(file).forEach((id, measures) -> people.put(id, new Anthropometry(measures)));
        } else {
            SubjectTable.read(file, warnings)
                    .forEach((id, attributes) -> people.put(id, of(file, id, () -> Measures.of(attributes))));
        }
        return people;
    }

    /**
     * Fits a scale polynomial. A person without a {@code scale} gets the best one from the dummy to their {@code hrtf}.
     */
    public static ScalePolynomial scales(Path file, Hrtf dummy, Consumer<String> warnings) {
        return ScalePolynomial.fit(SubjectTable.read(file, warnings).entrySet().stream()
                .map(person -> of(file, person.getKey(), () -> {
                    Map<String, String> known = person.getValue();
                    UnaryOperator<String> text = name -> Optional.ofNullable(known.get(name))
                            .orElseThrow(() -> new BadInputException(name + " is missing"));
                    ToDoubleBiFunction<String, Unit> number =
                            (name, unit) -> Quantity.parse(text.apply(name)).in(unit);
                    return new ScalePolynomial.Person(
                            number.applyAsDouble("intertragus", Unit.CENTIMETRES),
                            number.applyAsDouble("head-perimeter", Unit.CENTIMETRES),
                            known.containsKey("scale")
                                    ? number.applyAsDouble("scale", Unit.NONE)
                                    : HrtfComparison.of(open(text.apply("hrtf"), warnings), dummy)
                                            .bestItdScale(ItdEstimator.ONSET),
                            known.containsKey("sd") ? number.applyAsDouble("sd", Unit.NONE) : 1);
                }))
                .toList());
    }

    private static Hrtf open(String name, Consumer<String> warnings) {
        HrtfSource source = HrtfSource.open(name, 48_000);
        source.warnings().forEach(warnings);
        return source.hrtf();
    }

    private static <T> T of(Path file, String id, Supplier<T> reader) {
        return BadInputException.naming(file + ", subject " + id, reader);
    }
}
