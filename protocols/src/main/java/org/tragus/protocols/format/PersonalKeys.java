package org.tragus.protocols.format;

import static org.tragus.protocols.format.ModificationEntries.entry;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Settings;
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
    private static final Key<HrtfModel> MODEL =
            Key.required("model", TRAINED.shaped(ValueShape.Plain.TEXT), "A model file from \"tragus hrtf train\".");
    private static final Key<YamlNode> ITD_MODEL = Key.required(
            "model",
            ValueType.ANY.shaped(
                    new ValueShape.Either(new ValueShape.Word(Words.all(ItdFormula.class)), ValueShape.Plain.TEXT)),
            "A formula for the ITD, or a trained model's file for its polynomial.");
    private static final Key<ModelledItd.Method> APPLY = Key.withDefault(
            "apply",
            ValueType.oneOf(ModelledItd.Method.class),
            "scale",
            "How the model's ITD is applied: as one fitted factor, as a shift of each direction, or between minimum-phase ears.");
    private static final List<Key<Double>> DIMENSIONS =
            Stream.of(HeadSize.Dimension.values()).map(PersonalKeys::key).toList();
    private static final Key<ScalePolynomial> COEFFICIENTS = Key.required(
            "coefficients",
            ValueType.TEXT.then(ScalePolynomial::parse),
            "The name of a published polynomial, such as ku100-subjective, or the ten numbers from \"tragus hrtf model fit\".");
    private static final Key<Double> INTERTRAGUS =
            Key.required("intertragus", ValueType.in(Unit.CENTIMETRES), "The distance between the subject's tragi.");
    private static final Key<Double> PERIMETER =
            Key.required("head-perimeter", ValueType.in(Unit.CENTIMETRES), "The perimeter of the subject's head.");
    private static final Key<Integer> COMPONENTS = Key.withDefault(
            "components",
            ValueType.whole(1, 1000),
            String.valueOf(HrtfEstimator.DEFAULT_COMPONENTS),
            "The number of principal components.");
    private static final Key<Optional<Anthropometry>> MEASURES = Key.withDefault(
            "measures", Measures.TYPE, "none", "The subject's measurements, under CIPIC's or HUTUBS's names.");
    private static final Key<HrtfEstimator.Method> METHOD = Key.withDefault(
            "method",
            ValueType.oneOf(HrtfEstimator.Method.class),
            "ridge",
            "How the HRTF is estimated from the measurements.");
    private static final Key<Boolean> INCLUDE = Key.withDefault(
            "include-subject", ValueType.FLAG, "false", "Whether the subject's own HRTF joins the training set.");

    static final List<TypeRegistry.Entry<Boolean, Expression<List<Modification>>>> ENTRIES = List.of(
            new TypeRegistry.Entry<>(
                    "itd-model",
                    Stream.<Key<?>>concat(Stream.of(ITD_MODEL, APPLY), DIMENSIONS.stream())
                            .toList(),
                    (section, unused) -> modelled(section).map(List::of)),
            entry(
                    "itd-scale-for-head",
                    List.of(COEFFICIENTS, INTERTRAGUS, PERIMETER),
                    settings -> new ItdScale(settings.get(COEFFICIENTS)
                            .factor(
                                    settings.get(INTERTRAGUS),
                                    settings.get(PERIMETER),
                                    warning -> settings.warn(INTERTRAGUS, warning)))),
            entry(
                    "pca",
                    List.of(MODEL, COMPONENTS),
                    settings -> new PcaReconstruction(settings.get(MODEL), settings.get(COMPONENTS))),
            entry(
                    "individualize",
                    List.of(MODEL, MEASURES, METHOD, COMPONENTS, INCLUDE),
                    settings -> new Individualization(
                            settings.get(MODEL),
                            settings.get(MEASURES),
                            settings.get(METHOD),
                            settings.get(COMPONENTS),
                            settings.get(INCLUDE))));

    private PersonalKeys() {}

    private static Key<Double> key(HeadSize.Dimension dimension) {
        return Key.optional(
                dimension.word(),
                METRES,
                "The subject's " + dimension.word().replace('-', ' ') + ", if the model needs it.");
    }

    private static Expression<Modification> modelled(Section section) {
        Expression<HeadSize> head = section.describe(DIMENSIONS, PersonalKeys::head);
        ValueType<Expression<ItdModel>> type = (node, scope) -> {
            Expression<ItdModel> model = head.map(itdModel(node, scope));
            // This reports a dimension that the model needs and the head lacks.
            model.evaluate(scope.bindings());
            return model.at(node.location());
        };
        Expression<ItdModel> model = section.findAs(ITD_MODEL, type).orElseThrow(ReportedException::new);
        ModelledItd.Method way = section.get(APPLY);
        return model.map(itd -> new ModelledItd(itd, way));
    }

    private static HeadSize head(Settings settings) {
        Map<HeadSize.Dimension, Double> metres = new EnumMap<>(HeadSize.Dimension.class);
        Stream.of(HeadSize.Dimension.values())
                .forEach(dimension -> settings.find(key(dimension)).ifPresent(value -> metres.put(dimension, value)));
        return new HeadSize(metres);
    }

    /** A single word names a formula, and anything else is the file of a trained model. */
    private static Function<HeadSize, ItdModel> itdModel(YamlNode node, Scope scope) {
        if (ValueType.TEXT.read(node, scope).matches("[\\w-]+")) {
            return ValueType.oneOf(ItdFormula.class).read(node, scope)::of;
        }
        ItdPolynomial polynomial = scope.files()
                .load(
                        ItdPolynomial.class,
                        List.of(InputFiles.PATH.read(node, scope)),
                        "",
                        () -> TRAINED.read(node, scope).itdPolynomial());
        return polynomial::of;
    }
}
