package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ModelledItd;
import org.tragus.stimuli.toolbox.individualize.Anthropometry;
import org.tragus.stimuli.toolbox.individualize.HrtfEstimator;
import org.tragus.stimuli.toolbox.individualize.HrtfModel;
import org.tragus.stimuli.toolbox.individualize.HrtfModelFile;
import org.tragus.stimuli.toolbox.individualize.Individualization;
import org.tragus.stimuli.toolbox.individualize.PcaReconstruction;
import org.tragus.stimuli.toolbox.itd.HeadSize;
import org.tragus.stimuli.toolbox.itd.ItdFormula;
import org.tragus.stimuli.toolbox.itd.ItdModel;
import org.tragus.stimuli.toolbox.itd.ItdPolynomial;
import org.tragus.stimuli.toolbox.itd.ScalePolynomial;

/** The modifications that fit an HRTF to a person. */
final class PersonalKeys {
    private static final ValueType<HrtfModel> TRAINED = (node, scope) -> {
        Path file = InputFiles.PATH.read(node, scope);
        return scope.files().load(HrtfModel.class, List.of(file), "", () -> HrtfModelFile.read(file));
    };
    private static final ValueType<Double> METRES = ValueType.in(Unit.METRES);
    private static final Key<HrtfModel> MODEL = Key.required("model", TRAINED.shaped(ValueShape.Plain.TEXT));
    private static final Key<YamlNode> ITD_MODEL = Key.required(
            "model",
            ValueType.ANY.shaped(
                    new ValueShape.Either(new ValueShape.Word(Words.all(ItdFormula.class)), ValueShape.Plain.TEXT)));
    private static final Key<ModelledItd.Method> APPLY =
            Key.optional("apply", ValueType.oneOf(ModelledItd.Method.class));
    private static final List<Key<Double>> DIMENSIONS =
            Stream.of(HeadSize.Dimension.values()).map(PersonalKeys::key).toList();
    private static final Key<ScalePolynomial> COEFFICIENTS =
            Key.required("coefficients", ValueType.TEXT.then(ScalePolynomial::parse));
    private static final Key<Double> INTERTRAGUS = Key.required("intertragus", ValueType.in(Unit.CENTIMETRES));
    private static final Key<Double> PERIMETER = Key.required("head-perimeter", ValueType.in(Unit.CENTIMETRES));
    private static final Key<Integer> COMPONENTS = Key.optional("components", ValueType.whole(1, 1000));
    private static final Key<Optional<Anthropometry>> MEASURES = Key.optional("measures", Measures.KIND);
    private static final Key<HrtfEstimator.Method> METHOD =
            Key.optional("method", ValueType.oneOf(HrtfEstimator.Method.class));
    private static final Key<Boolean> INCLUDE = Key.optional("include-subject", ValueType.FLAG);

    static final List<TypeRegistry.Entry<Boolean, List<Modification>>> ENTRIES = List.of(
            new TypeRegistry.Entry<>(
                    "itd-model",
                    Stream.<Key<?>>concat(Stream.of(ITD_MODEL, APPLY), DIMENSIONS.stream())
                            .toList(),
                    (section, unused) -> List.of(modelled(section))),
            new TypeRegistry.Entry<>(
                    "itd-scale-for-head",
                    List.of(COEFFICIENTS, INTERTRAGUS, PERIMETER),
                    (section, unused) -> List.of(new ItdScale(section.get(COEFFICIENTS)
                            .factor(
                                    section.get(INTERTRAGUS),
                                    section.get(PERIMETER),
                                    warning -> section.scope()
                                            .problems()
                                            .warn(section.locationOf(INTERTRAGUS), warning))))),
            new TypeRegistry.Entry<>(
                    "pca",
                    List.of(MODEL, COMPONENTS),
                    (section, unused) -> List.of(new PcaReconstruction(section.get(MODEL), components(section)))),
            new TypeRegistry.Entry<>(
                    "individualize",
                    List.of(MODEL, MEASURES, METHOD, COMPONENTS, INCLUDE),
                    (section, unused) -> List.of(new Individualization(
                            section.get(MODEL),
                            section.find(MEASURES).flatMap(found -> found),
                            section.find(METHOD).orElse(HrtfEstimator.Method.RIDGE),
                            components(section),
                            section.find(INCLUDE).orElse(false)))));

    private PersonalKeys() {}

    private static Key<Double> key(HeadSize.Dimension dimension) {
        return Key.optional(dimension.word(), METRES);
    }

    private static int components(Section section) {
        return section.find(COMPONENTS).orElse(HrtfEstimator.DEFAULT_COMPONENTS);
    }

    private static Modification modelled(Section section) {
        Map<HeadSize.Dimension, Double> metres = new EnumMap<>(HeadSize.Dimension.class);
        Stream.of(HeadSize.Dimension.values())
                .forEach(dimension -> section.find(key(dimension)).ifPresent(value -> metres.put(dimension, value)));
        HeadSize head = new HeadSize(metres);
        ValueType<ItdModel> kind =
                (node, scope) -> ValueType.TEXT.read(node, scope).matches("[\\w-]+")
                        ? ValueType.oneOf(ItdFormula.class).read(node, scope).of(head)
                        : scope.files()
                                .load(
                                        ItdPolynomial.class,
                                        List.of(InputFiles.PATH.read(node, scope)),
                                        "",
                                        () -> TRAINED.read(node, scope).itdPolynomial())
                                .of(head);
        return new ModelledItd(
                section.findAs(ITD_MODEL, kind).orElseThrow(ReportedException::new),
                section.find(APPLY).orElse(ModelledItd.Method.SCALE));
    }
}
