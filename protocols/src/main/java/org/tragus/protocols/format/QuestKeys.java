package org.tragus.protocols.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Quest;
import org.tragus.protocols.procedure.QuestPlus;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.StopRule;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;

/** The keys of QUEST and QUEST+. */
final class QuestKeys {
    private static final ValueType<Double> SLOPES =
            ValueType.NUMBER.that(slope -> slope > 0 && slope <= 20, "above 0 and at most 20");

    private static final Key<Quantity> PRIOR_SD = Key.required("prior-sd", ValueType.QUANTITY);
    private static final Key<Quantity> GRAIN = Key.optional("grain", ValueType.QUANTITY);
    private static final Key<Quantity> RANGE = Key.optional("range", ValueType.QUANTITY);
    private static final Key<Double> SLOPE = Key.optional("slope", SLOPES);
    private static final Key<Double> LAPSE = Key.optional("lapse", ValueType.PROPORTION);
    private static final Key<List<Double>> SLOPE_LIST = Key.optional("slope", SLOPES.nonEmptyList());
    private static final Key<List<Double>> LAPSE_LIST = Key.optional("lapse", ValueType.PROPORTION.nonEmptyList());
    private static final Key<PsychometricFunction.Shape> FUNCTION =
            Key.optional("function", ValueType.oneOf(PsychometricFunction.Shape.class));
    private static final Key<Integer> TRIALS = Key.required("trials", ValueType.whole(1, 10_000));
    private static final Key<Quantity> STOP_SD = Key.optional("stop-sd", ValueType.QUANTITY);
    private static final Key<Quest.Statistic> ESTIMATE =
            Key.optional("estimate", ValueType.oneOf(Quest.Statistic.class));
    private static final Key<Quest.Statistic> PLACEMENT = Key.optional(
            "placement",
            ValueType.oneOf(List.of(
                    Quest.Statistic.MEAN, Quest.Statistic.MODE, Quest.Statistic.MEDIAN, Quest.Statistic.QUANTILE)));

    private static final List<Key<?>> SHARED = List.of(VariableKeys.MIN, VariableKeys.MAX, GRAIN, TRIALS, STOP_SD);
    static final List<Key<?>> QUEST =
            Key.all(SHARED, VariableKeys.START, PRIOR_SD, RANGE, SLOPE, LAPSE, PLACEMENT, ESTIMATE);
    static final List<Key<?>> QUEST_PLUS = Key.all(
            SHARED,
            Key.optional("start", ValueType.QUANTITY),
            Key.optional("prior-sd", ValueType.QUANTITY),
            FUNCTION,
            SLOPE_LIST,
            LAPSE_LIST);

    private static final double USUAL_SLOPE = 3.5;
    private static final double USUAL_LAPSE = 0.02;

    private QuestKeys() {}

    static ProcedureSettings quest(Section section, double guess) {
        PsychometricFunction function = PsychometricFunction.weibull(
                section.usable(SLOPE).orElse(USUAL_SLOPE),
                section.usable(LAPSE).orElse(section.has(LAPSE) ? 0 : USUAL_LAPSE),
                guess);
        Optional<Double> criterion =
                Problems.attempt(() -> criterion(section, List.of(function)).orElse((1 + guess) / 2));
        Variable variable = VariableKeys.read(section, Scale.LOG);
        List<Optional<Double>> widths = Problems.each(
                List.of(PRIOR_SD, GRAIN, RANGE), key -> section.findAs(key, VariableKeys.width(variable)));
        double sd = widths.get(0).orElseThrow(ReportedException::new);
        boolean log = variable.scale() == Scale.LOG;
        return new Quest(
                variable,
                function,
                criterion.orElseThrow(ReportedException::new),
                new Quest.Prior(
                        sd,
                        widths.get(1).orElse(log ? 0.01 : sd / 100),
                        widths.get(2).orElse(log ? 5 : 10 * sd)),
                section.find(PLACEMENT).orElse(Quest.Statistic.MEAN),
                section.find(ESTIMATE).orElse(Quest.Statistic.MEAN),
                stop(section, variable));
    }

    static ProcedureSettings questPlus(Section section, double guess) {
        PsychometricFunction.Shape shape = section.find(FUNCTION).orElse(PsychometricFunction.Shape.WEIBULL);
        section.require(
                shape == PsychometricFunction.Shape.WEIBULL || section.has(SLOPE),
                FUNCTION,
                "the normal function needs a slope: one over its standard deviation");
        List<Double> lapses = section.find(LAPSE_LIST).orElse(List.of(USUAL_LAPSE));
        List<PsychometricFunction> functions = section.find(SLOPE_LIST).orElse(List.of(USUAL_SLOPE)).stream()
                .flatMap(slope -> lapses.stream().map(lapse -> new PsychometricFunction(shape, slope, lapse, guess)))
                .toList();
        section.require(
                section.has(VariableKeys.START) || !section.has(PRIOR_SD),
                PRIOR_SD,
                "prior-sd needs a start, the centre of the prior");
        section.require(
                section.has(PRIOR_SD) || !section.has(VariableKeys.START),
                VariableKeys.START,
                "QUEST+ chooses its first value itself, so start is only the centre of a prior and needs prior-sd");
        Variable variable = VariableKeys.read(section, Scale.LOG);
        double span = variable.scale().toAxis(variable.max()) - variable.scale().toAxis(variable.min());
        return new QuestPlus(
                variable,
                functions,
                unboxed(criterion(section, functions)),
                section.findAs(GRAIN, VariableKeys.width(variable)).orElse(span / 60),
                unboxed(section.findAs(PRIOR_SD, VariableKeys.width(variable))),
                stop(section, variable));
    }

    private static Optional<Double> criterion(Section section, List<PsychometricFunction> functions) {
        Optional<Double> criterion = section.find(VariableKeys.CRITERION);
        criterion.ifPresent(value ->
                functions.forEach(function -> section.blaming(VariableKeys.CRITERION, () -> function.inverse(value))));
        return criterion;
    }

    private static StopRule stop(Section section, Variable variable) {
        return new StopRule(section.get(TRIALS), unboxed(section.findAs(STOP_SD, VariableKeys.width(variable))));
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
