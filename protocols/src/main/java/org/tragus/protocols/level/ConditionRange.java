package org.tragus.protocols.level;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.factor.EarlierBlocks;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.EarlierResults;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.render.Stimulus;

/**
 * The stimuli that one condition can play. A point in this range has a position from 0 to {@link #END} on each axis: first the
 * condition's own variable, and then the threshold of each earlier block that it uses.
 *
 * @param winner which contestant is taken to have won the earlier tournaments
 * @param earlierBlocks the names of the blocks whose thresholds it uses
 */
public record ConditionRange(
        Location place,
        PresentationOptions presentation,
        EarlierBlocks earlier,
        int winner,
        List<String> earlierBlocks,
        Function<EarlierResults, Condition> reader) {
    /** A multiple of the number of values that are probed when a condition is read, so that their levels can be reused. */
    static final int END = 24 << 12;

    /**
     * A stimulus that may be played.
     *
     * @param values the variables and their values, as in "$f = 2000 Hz"; empty if there are none
     */
    record Sample(Stimulus stimulus, Task task, String values) {}

    int axes() {
        return 1 + earlierBlocks.size();
    }

    /** Whether the condition has neither a variable nor an earlier threshold. */
    boolean isFixed() {
        return earlierBlocks.isEmpty()
                && readable(() -> reader.apply(results(List.of(0), new LinkedHashMap<>())))
                        .flatMap(Condition::variable)
                        .isEmpty();
    }

    /** The stimuli at a point, with both signs if the task uses both; none if the protocol cannot be read there. */
    List<Sample> at(List<Integer> point) {
        Map<String, Quantity> used = new LinkedHashMap<>();
        return readable(() -> reader.apply(results(point, used)))
                .map(condition -> samples(condition, valueAt(condition, point.get(0)), used))
                .orElse(List.of());
    }

    /** The stimuli at the start, the catch value and each value of constant stimuli, with a point's earlier thresholds. */
    List<Sample> namedAt(List<Integer> point) {
        Map<String, Quantity> used = new LinkedHashMap<>();
        return readable(() -> reader.apply(results(point, used))).stream()
                .flatMap(condition -> condition.schedule().stream()
                        .flatMap(schedule -> Stream.concat(
                                Stream.of(condition.start(), schedule.catchValue()), listed(condition).stream()))
                        .distinct()
                        .flatMap(value -> samples(condition, value, used).stream()))
                .toList();
    }

    /** An adjustment and constant stimuli play only certain values, and the nearest of those is taken. */
    private static double valueAt(Condition condition, int position) {
        double share = (double) position / END;
        Optional<AdjustedVariable> adjusted = condition.task().runDesign().adjusted();
        if (adjusted.isPresent()) {
            return adjusted.get()
                    .valueAt((int) Math.round(share * adjusted.get().steps()));
        }
        List<Double> listed = listed(condition);
        return listed.isEmpty()
                ? condition
                        .variable()
                        .map(variable -> variable.atStep(position, END))
                        .orElse(0.0)
                : listed.get((int) Math.round(share * (listed.size() - 1)));
    }

    private static List<Double> listed(Condition condition) {
        return condition
                .schedule()
                .flatMap(schedule -> schedule.method().fixedValues())
                .orElse(List.of());
    }

    private static List<Sample> samples(Condition condition, double value, Map<String, Quantity> used) {
        // A key such as count takes only whole numbers, so a value that is refused is tried again rounded.
        return readable(() -> withBothSigns(condition, value, used))
                .or(() -> condition
                        .variable()
                        .filter(variable -> variable.holds(Math.rint(value)))
                        .flatMap(variable -> readable(() -> withBothSigns(condition, Math.rint(value), used))))
                .orElse(List.of());
    }

    private static List<Sample> withBothSigns(Condition condition, double magnitude, Map<String, Quantity> used) {
        Task task = condition.task();
        List<Sample> samples = new ArrayList<>();
        for (double value : task.usesBothSigns() ? List.of(magnitude, -magnitude) : List.of(magnitude)) {
            Stimulus reference = condition.stimuli().of(Role.REFERENCE, value);
            List<Stimulus> played = new ArrayList<>(List.of(reference));
            if (task.hasTarget()) {
                played.add(condition.stimuli().of(Role.TARGET, value));
            }
            task.paradigm().stimulusUse().anchorsHz().forEach(hz -> played.add(reference.then(new LowPass(hz))));
            String values = Stream.concat(
                            condition.variable().stream()
                                    .map(variable -> "$" + variable.name() + " = " + rounded(variable.quantity(value))),
                            used.entrySet().stream()
                                    .map(found -> "$" + found.getKey() + ".threshold = " + rounded(found.getValue())))
                    .collect(Collectors.joining(" and "));
            played.forEach(stimulus -> samples.add(new Sample(stimulus, task, values)));
        }
        return samples;
    }

    private static Quantity rounded(Quantity quantity) {
        return new Quantity(
                new BigDecimal(quantity.value()).round(new MathContext(3)).doubleValue(), quantity.unit());
    }

    /** Stands in for the earlier blocks, and notes each threshold that is asked for in {@code used}. */
    private EarlierResults results(List<Integer> point, Map<String, Quantity> used) {
        return new EarlierResults() {
            @Override
            public List<String> chosen(String block, Map<String, String> levels) {
                return earlier.standIns(true, winner, Variable::start).chosen(block, levels);
            }

            @Override
            public Optional<Quantity> threshold(String block, Map<String, String> levels) {
                int axis = 1 + earlierBlocks.indexOf(block);
                Optional<Quantity> threshold = earlier.standIns(
                                true,
                                winner,
                                variable -> axis > 0 ? variable.atStep(point.get(axis), END) : variable.start())
                        .threshold(block, levels);
                threshold.ifPresent(found -> used.put(block, found));
                return threshold;
            }
        };
    }

    private static <T> Optional<T> readable(Supplier<T> step) {
        try {
            return Problems.attempt(step);
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
