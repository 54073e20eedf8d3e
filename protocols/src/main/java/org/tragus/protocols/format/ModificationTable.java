package org.tragus.protocols.format;

import static org.tragus.protocols.format.ModificationEntries.entry;
import static org.tragus.protocols.format.ModificationEntries.switched;
import static org.tragus.protocols.format.ModificationEntries.valued;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.filter.DiffuseFieldEqualization;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.modify.filter.RemoveDc;
import org.tragus.stimuli.modify.interaural.CorrectOffsets;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.modify.interaural.SwapEars;
import org.tragus.stimuli.modify.interaural.Symmetric;
import org.tragus.stimuli.modify.spectral.ComplexSmoothing;
import org.tragus.stimuli.modify.spectral.FrequencyScale;
import org.tragus.stimuli.modify.spectral.LinearPhaseAbove;
import org.tragus.stimuli.modify.spectral.MagnitudeSmoothing;
import org.tragus.stimuli.modify.spectral.MinimumPhasePlusDelay;
import org.tragus.stimuli.modify.spectral.PhaseMix;
import org.tragus.stimuli.modify.spectral.SpatialRange;
import org.tragus.stimuli.modify.window.Truncate;

/** The modifications. Each is written as its name, with a value for its first key or a mapping of all of them. */
public final class ModificationTable {
    private static final Key<Double> LENGTH =
            Key.required("length", ValueType.SECONDS, "How much of each response is kept, from the first stored tap.");
    private static final Key<Symmetric.Ear> KEPT_EAR = Key.withDefault(
            "keep", ValueType.oneOf(Symmetric.Ear.class), "left", "The ear that is kept, and mirrored to the other.");
    private static final Key<Double> FADE = Key.withDerivedDefault(
            "fade", ValueType.SECONDS, "an eighth of the length", "The length of the fade at the end.");

    static final TypeRegistry<Boolean, Expression<List<Modification>>> TABLE = new TypeRegistry<>(
            "modification",
            Stream.of(
                            List.of(
                                    valued(
                                            "itd-offset",
                                            ValueType.SECONDS,
                                            ItdOffset::new,
                                            "Adds this time to the ITD, toward the left; half in each ear."),
                                    valued(
                                            "itd-widen",
                                            ValueType.SECONDS,
                                            ItdWiden::new,
                                            "Adds this time to the ITD, away from the median plane."),
                                    valued(
                                            "itd-scale",
                                            ValueType.NUMBER,
                                            ItdScale::new,
                                            "Multiplies the ITD, taken between the ears' onsets, by this factor."),
                                    valued(
                                            "ild-offset",
                                            ValueType.DECIBELS,
                                            IldOffset::new,
                                            "Raises the left ear by half of this, and lowers the right by half."),
                                    switched("swap-ears", new SwapEars(), "Exchanges the ears."),
                                    valued(
                                            "phase-mix",
                                            ValueType.NUMBER,
                                            PhaseMix::new,
                                            "Mixes this share of linear phase, from 0 to 1, with the unwrapped phase."),
                                    valued(
                                            "linear-phase-above",
                                            ValueType.HERTZ,
                                            LinearPhaseAbove::new,
                                            "Makes the phase linear above this frequency."),
                                    valued(
                                            "complex-smoothing",
                                            ValueType.in(Unit.OCTAVES),
                                            ComplexSmoothing::new,
                                            "Smooths the complex spectrum over this bandwidth."),
                                    valued(
                                            "magnitude-smoothing",
                                            ValueType.in(Unit.OCTAVES),
                                            MagnitudeSmoothing::new,
                                            "Smooths the power spectrum over this bandwidth, and keeps the phase."),
                                    valued(
                                            "spatial-range",
                                            ValueType.DECIBELS,
                                            SpatialRange::new,
                                            "Raises what lies more than this below its frequency's maximum in the horizontal plane."),
                                    entry(
                                            "symmetric",
                                            List.of(KEPT_EAR),
                                            settings -> new Symmetric(settings.get(KEPT_EAR))),
                                    valued(
                                            "frequency-scale",
                                            ValueType.NUMBER,
                                            FrequencyScale::new,
                                            "Moves every spectral feature up by this factor, from 0.5 to 2."),
                                    valued(
                                            "low-pass",
                                            ValueType.HERTZ,
                                            LowPass::new,
                                            "A minimum-phase low-pass filter that is flat up to this frequency."),
                                    switched(
                                            "correct-offsets",
                                            new CorrectOffsets(),
                                            "Turns the set until its ITD is zero ahead and behind, and removes the mean ILD below 2 kHz."),
                                    switched("remove-dc", new RemoveDc(), "Removes each ear's mean from its taps."),
                                    switched(
                                            "diffuse-field",
                                            new DiffuseFieldEqualization(true),
                                            "Divides each ear by its area-weighted mean power."),
                                    switched(
                                            "dtf",
                                            new DiffuseFieldEqualization(false),
                                            "Divides each ear by its area-weighted mean magnitude."),
                                    switched(
                                            "minimum-phase",
                                            new MinimumPhasePlusDelay(),
                                            "Makes each ear minimum phase, delayed to the same onset."),
                                    entry(
                                            "truncate",
                                            List.of(LENGTH, FADE),
                                            settings -> settings.has(FADE)
                                                    ? new Truncate(settings.get(LENGTH), settings.get(FADE))
                                                    : Truncate.withDefaultFade(settings.get(LENGTH)))),
                            FilterKeys.ENTRIES,
                            PersonalKeys.ENTRIES)
                    .flatMap(List::stream)
                    .toList());

    /** The {@code modify} list of a stimulus. */
    static final ValueType<Expression<List<Modification>>> LIST = ValueType.of(
                    new ValueShape.ByName(TABLE), ModificationTable::item)
            .list()
            .then(ModificationTable::joined);

    private ModificationTable() {}

    public static List<String> names() {
        return TABLE.names();
    }

    /** Reads the command line's forms: {@code name}, {@code name=value} and {@code name=key=value,key=value}. */
    public static List<Modification> parse(List<String> arguments, Consumer<String> warnings) {
        Problems problems = new Problems();
        List<YamlNode> items = arguments.stream().map(ModificationTable::node).toList();
        List<Modification> read = problems.outcome(() -> Scope.empty(problems)
                .read(new YamlNode.Items(items, new Location("--modify", 0, 0)), LIST)
                .evaluate(new Bindings(Map.of(), problems)));
        problems.warnings().forEach(warnings);
        return read;
    }

    private static YamlNode node(String argument) {
        YamlNode.Scalar whole = new YamlNode.Scalar(argument, new Location("--modify " + argument, 0, 0), Path.of(""));
        String[] parts = argument.split("=", 2);
        if (parts.length == 1) {
            return whole;
        }
        YamlNode value = whole.withText(parts[1]);
        if (parts[1].contains("=")) {
            List<YamlNode.Pair> settings = Stream.of(parts[1].split(",", -1))
                    .map(setting -> setting.split("=", 2))
                    .map(pair -> new YamlNode.Pair(
                            whole.withText(pair[0].strip()), whole.withText(pair.length == 2 ? pair[1] : "")))
                    .toList();
            value = new YamlNode.Mapping(settings, whole.location());
        }
        return new YamlNode.Mapping(List.of(new YamlNode.Pair(whole.withText(parts[0]), value)), whole.location());
    }

    /** OneOrMore lists of modifications, one after the other. */
    static Expression<List<Modification>> joined(List<Expression<List<Modification>>> lists) {
        return Expression.listOf(lists)
                .map(all -> all.stream().flatMap(List::stream).toList());
    }

    private static Expression<List<Modification>> item(YamlNode node, Scope scope) {
        if (node instanceof YamlNode.Scalar name) {
            return name.isNone()
                    ? joined(List.of())
                    : read(name, new YamlNode.Mapping(List.of(), name.location()), scope);
        }
        List<YamlNode.Pair> pairs = ValueType.MAPPING.read(node, scope).pairs();
        BadInputException.require(pairs.size() == 1, "each modification is one item of the list, with its own \"-\"");
        return read(pairs.get(0).key(), pairs.get(0).value(), scope);
    }

    private static Expression<List<Modification>> read(YamlNode.Scalar name, YamlNode value, Scope scope) {
        TypeRegistry.Entry<Boolean, Expression<List<Modification>>> entry =
                scope.read(name, ValueType.TEXT.then(TABLE::entry));
        Key<?> first = entry.keys().get(0);
        YamlNode.Mapping settings = scope.resolve(value) instanceof YamlNode.Mapping mapping
                ? mapping
                : new YamlNode.Mapping(
                        List.of(new YamlNode.Pair(name.withText(first.name()), value)), value.location());
        if (settings.pairs().isEmpty() && first.required()) {
            throw scope.problems().fail(name.location(), entry.name() + " needs a value");
        }
        return scope.problems()
                .at(
                        value.location(),
                        () -> entry.reader().apply(new Section(settings, entry.name(), entry.keys(), scope), true));
    }
}
