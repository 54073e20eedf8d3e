package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
    private static final Key<Double> LENGTH = Key.required("length", ValueType.SECONDS);
    private static final Key<Symmetric.Ear> KEPT_EAR = Key.optional("keep", ValueType.oneOf(Symmetric.Ear.class));
    private static final Key<Double> FADE = Key.optional("fade", ValueType.SECONDS);

    static final TypeRegistry<Boolean, List<Modification>> TABLE = new TypeRegistry<>(
            "modification",
            Stream.of(
                            List.<TypeRegistry.Entry<Boolean, List<Modification>>>of(
                                    valued("itd-offset", ValueType.SECONDS, ItdOffset::new),
                                    valued("itd-widen", ValueType.SECONDS, ItdWiden::new),
                                    valued("itd-scale", ValueType.NUMBER, ItdScale::new),
                                    valued("ild-offset", ValueType.DECIBELS, IldOffset::new),
                                    switched("swap-ears", new SwapEars()),
                                    valued("phase-mix", ValueType.NUMBER, PhaseMix::new),
                                    valued("linear-phase-above", ValueType.HERTZ, LinearPhaseAbove::new),
                                    valued("complex-smoothing", ValueType.in(Unit.OCTAVES), ComplexSmoothing::new),
                                    valued("magnitude-smoothing", ValueType.in(Unit.OCTAVES), MagnitudeSmoothing::new),
                                    valued("spatial-range", ValueType.DECIBELS, SpatialRange::new),
                                    new TypeRegistry.Entry<>(
                                            "symmetric",
                                            List.of(KEPT_EAR),
                                            (section, unused) -> List.of(new Symmetric(
                                                    section.find(KEPT_EAR).orElse(Symmetric.Ear.LEFT)))),
                                    valued("frequency-scale", ValueType.NUMBER, FrequencyScale::new),
                                    valued("low-pass", ValueType.HERTZ, LowPass::new),
                                    switched("correct-offsets", new CorrectOffsets()),
                                    switched("remove-dc", new RemoveDc()),
                                    switched("diffuse-field", new DiffuseFieldEqualization(true)),
                                    switched("dtf", new DiffuseFieldEqualization(false)),
                                    switched("minimum-phase", new MinimumPhasePlusDelay()),
                                    new TypeRegistry.Entry<>(
                                            "truncate",
                                            List.of(LENGTH, FADE),
                                            (section, unused) -> List.of(
                                                    section.has(FADE)
                                                            ? new Truncate(section.get(LENGTH), section.get(FADE))
                                                            : Truncate.withDefaultFade(section.get(LENGTH))))),
                            FilterKeys.ENTRIES,
                            PersonalKeys.ENTRIES)
                    .flatMap(List::stream)
                    .toList());

    /** The {@code modify} list of a stimulus. */
    static final ValueType<List<Modification>> LIST = ValueType.of(
                    new ValueShape.Called(TABLE), ModificationTable::item)
            .list()
            .then(lists -> lists.stream().flatMap(List::stream).toList());

    private ModificationTable() {}

    public static List<String> names() {
        return TABLE.names();
    }

    /** Reads the command line's forms: {@code name}, {@code name=value} and {@code name=key=value,key=value}. */
    public static List<Modification> parse(List<String> arguments, Consumer<String> warnings) {
        Problems problems = new Problems();
        List<YamlNode> items = arguments.stream().map(ModificationTable::node).toList();
        List<Modification> read = problems.outcome(() ->
                Scope.empty(problems).read(new YamlNode.Items(items, new Location("--modify", 0, 0)), LIST));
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

    private static List<Modification> item(YamlNode node, Scope scope) {
        if (node instanceof YamlNode.Scalar name) {
            return name.isNone() ? List.of() : read(name, new YamlNode.Mapping(List.of(), name.location()), scope);
        }
        List<YamlNode.Pair> pairs = ValueType.MAPPING.read(node, scope).pairs();
        BadInputException.require(pairs.size() == 1, "each modification is one item of the list, with its own \"-\"");
        return read(pairs.get(0).key(), pairs.get(0).value(), scope);
    }

    private static List<Modification> read(YamlNode.Scalar name, YamlNode value, Scope scope) {
        TypeRegistry.Entry<Boolean, List<Modification>> entry = scope.read(name, ValueType.TEXT.then(TABLE::entry));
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

    private static TypeRegistry.Entry<Boolean, List<Modification>> valued(
            String name, ValueType<Double> kind, Function<Double, Modification> make) {
        Key<Modification> value = Key.required("value", kind.then(make));
        return new TypeRegistry.Entry<>(name, List.of(value), (section, unused) -> List.of(section.get(value)));
    }

    private static TypeRegistry.Entry<Boolean, List<Modification>> switched(String name, Modification modification) {
        Key<Boolean> value = Key.optional("value", ValueType.FLAG);
        return new TypeRegistry.Entry<>(
                name,
                List.of(value),
                (section, unused) -> section.find(value).orElse(true) ? List.of(modification) : List.of());
    }
}
