package org.tragus.protocols.procedure.quest;

import static org.tragus.protocols.procedure.VariableKeys.CRITERION;
import static org.tragus.protocols.procedure.VariableKeys.HARDER;
import static org.tragus.protocols.procedure.VariableKeys.MAX;
import static org.tragus.protocols.procedure.VariableKeys.MIN;
import static org.tragus.protocols.procedure.VariableKeys.START;
import static org.tragus.protocols.procedure.VariableKeys.VARIABLE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.procedure.VariableKeys;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;

/** The keys of QUEST and QUEST+. */
public final class QuestKeys {
    private static final double DEFAULT_SLOPE = 3.5;
    private static final double DEFAULT_LAPSE = 0.02;
    private static final ValueType<Double> SLOPES =
            ValueType.NUMBER.that(slope -> slope > 0 && slope <= 20, "above 0 and at most 20");

    private static final Key<Scale> SCALE = VariableKeys.scale(Scale.LOG);
    private static final Key<Integer> TRIALS =
            Key.required("trials", ValueType.whole(1, 10_000), "The length of a run.");
    private static final Key<Quantity> STOP_SD = Key.optional(
            "stop-sd",
            ValueType.QUANTITY,
            "Ends the run sooner, once the posterior's SD is this small, on the variable's scale.");

    private static final Key<Quantity> PRIOR_SD = Key.required(
            "prior-sd",
            ValueType.QUANTITY,
            "The SD of the normal prior around start: decades on a log scale, a quantity on a linear one.");
    private static final Key<Quantity> GRAIN = Key.withDerivedDefault(
            "grain", ValueType.QUANTITY, "0.01 decades, or prior-sd / 100 on a linear scale", "The step of the grid.");
    private static final Key<Quantity> RANGE = Key.withDerivedDefault(
            "range",
            ValueType.QUANTITY,
            "5 decades, or 10 x prior-sd on a linear scale",
            "The full width of the grid around start.");
    private static final Key<Double> SLOPE =
            Key.withDefault("slope", SLOPES, String.valueOf(DEFAULT_SLOPE), "The psychometric function's slope, beta.");
    private static final Key<Double> LAPSE = Key.withDefault(
            "lapse", ValueType.PROPORTION, String.valueOf(DEFAULT_LAPSE), "The proportion of blind answers, delta.");
    private static final Key<Quest.Statistic> PLACEMENT = Key.withDefault(
            "placement",
            ValueType.oneOf(List.of(
                    Quest.Statistic.MEAN, Quest.Statistic.MODE, Quest.Statistic.MEDIAN, Quest.Statistic.QUANTILE)),
            "mean",
            "The statistic of the posterior that is presented next.");
    private static final Key<Quest.Statistic> ESTIMATE = Key.withDefault(
            "estimate", ValueType.oneOf(Quest.Statistic.class), "mean", "The statistic that is the threshold.");

    public static final TypeRegistry.Entry<Double, ProcedureSettings> QUEST = new TypeRegistry.Entry<>(
            "quest",
            List.of(
                    MIN, MAX, GRAIN, TRIALS, STOP_SD, START, PRIOR_SD, RANGE, SLOPE, LAPSE, PLACEMENT, ESTIMATE,
                    VARIABLE, SCALE, HARDER, CRITERION),
            QuestKeys::quest);

    private static final Key<Quantity> PLUS_GRAIN = Key.withDerivedDefault(
            "grain", ValueType.QUANTITY, "60 steps from min to max", "The step of the grid of values and thresholds.");
    private static final Key<Quantity> PLUS_START =
            Key.optional("start", ValueType.QUANTITY, "The centre of a normal prior. Without it, the prior is flat.");
    private static final Key<Quantity> PLUS_PRIOR_SD =
            Key.optional("prior-sd", ValueType.QUANTITY, PRIOR_SD.description());
    private static final Key<PsychometricFunction.Shape> FUNCTION = Key.withDefault(
            "function",
            ValueType.oneOf(PsychometricFunction.Shape.class),
            "weibull",
            "The psychometric function. The slope of normal is 1 / SD on the variable's scale.");
    private static final Key<List<Double>> SLOPE_LIST = SLOPE.as(SLOPES.nonEmptyList());
    private static final Key<List<Double>> LAPSE_LIST = LAPSE.as(ValueType.PROPORTION.nonEmptyList());
    private static final Key<Double> PLUS_CRITERION = Key.optional(
            "criterion",
            ValueType.PROPORTION,
            "The proportion correct at threshold. Without it, the function is not shifted.");

    public static final TypeRegistry.Entry<Double, ProcedureSettings> QUEST_PLUS = new TypeRegistry.Entry<>(
            "quest-plus",
            List.of(
                    MIN,
                    MAX,
                    PLUS_GRAIN,
                    TRIALS,
                    STOP_SD,
                    PLUS_START,
                    PLUS_PRIOR_SD,
                    FUNCTION,
                    SLOPE_LIST,
                    LAPSE_LIST,
                    VARIABLE,
                    SCALE,
                    HARDER,
                    PLUS_CRITERION),
            QuestKeys::questPlus);

    private QuestKeys() {}

    private static ProcedureSettings quest(Section section, double guess) {
        // A wrong slope or lapse rate is replaced, so that the other keys can still be checked.
        PsychometricFunction function = PsychometricFunction.weibull(
                section.usable(SLOPE).orElse(DEFAULT_SLOPE),
                section.usable(LAPSE).orElse(section.has(LAPSE) ? 0 : DEFAULT_LAPSE),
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
                section.get(PLACEMENT),
                section.get(ESTIMATE),
                stop(section, variable));
    }

    private static ProcedureSettings questPlus(Section section, double guess) {
        PsychometricFunction.Shape shape = section.get(FUNCTION);
        section.require(
                shape == PsychometricFunction.Shape.WEIBULL || section.has(SLOPE),
                FUNCTION,
                "the normal function needs a slope: one over its standard deviation");
        List<Double> lapses = section.get(LAPSE_LIST);
        List<PsychometricFunction> functions = section.get(SLOPE_LIST).stream()
                .flatMap(slope -> lapses.stream().map(lapse -> new PsychometricFunction(shape, slope, lapse, guess)))
                .toList();
        section.require(
                section.has(START) || !section.has(PRIOR_SD),
                PRIOR_SD,
                "prior-sd needs a start, the centre of the prior");
        section.require(
                section.has(PRIOR_SD) || !section.has(START),
                START,
                "QUEST+ chooses its first value itself, so start is only the centre of a prior and needs prior-sd");
        Variable variable = VariableKeys.read(section, Scale.LOG);
        double span = variable.scale().toAxis(variable.max()) - variable.scale().toAxis(variable.min());
        return new QuestPlus(
                variable,
                functions,
                unboxed(criterion(section, functions)),
                section.findAs(PLUS_GRAIN, VariableKeys.width(variable)).orElse(span / 60),
                unboxed(section.findAs(PLUS_PRIOR_SD, VariableKeys.width(variable))),
                stop(section, variable));
    }

    private static Optional<Double> criterion(Section section, List<PsychometricFunction> functions) {
        Optional<Double> criterion = section.find(CRITERION);
        criterion.ifPresent(
                value -> functions.forEach(function -> section.blaming(CRITERION, () -> function.inverse(value))));
        return criterion;
    }

    private static StopRule stop(Section section, Variable variable) {
        return new StopRule(section.get(TRIALS), unboxed(section.findAs(STOP_SD, VariableKeys.width(variable))));
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
