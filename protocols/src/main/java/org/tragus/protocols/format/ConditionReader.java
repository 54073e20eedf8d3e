package org.tragus.protocols.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.level.LevelCheck;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.plan.StimulusDescription;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.procedure.VariableKeys;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Scorer;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.render.Stimulus;

/** Reads a block's task, procedure and stimuli under one combination of its factors. */
final class ConditionReader {
    static final Key<YamlNode> STIMULUS = Key.optional(
            "stimulus",
            ValueType.ANY.shaped(new ValueShape.Keys(StimulusReader.STIMULUS)),
            "The reference stimulus. Every task that plays a sound needs it.");
    static final Key<YamlNode> TARGET = Key.optional(
            "target",
            ValueType.ANY.shaped(new ValueShape.Keys(StimulusReader.TARGET)),
            "What differs in the target. The tasks that compare sounds need it.");
    static final Key<YamlNode> TASK =
            Key.required("task", ValueType.ANY.shaped(new ValueShape.Typed(TaskTypes.TABLE)), "What the subject does.");
    static final Key<YamlNode> PROCEDURE = Key.optional(
            "procedure",
            ValueType.ANY.shaped(new ValueShape.Typed(ProcedureTypes.TABLE)),
            "How the variable's values are chosen. Without it, each run is one trial.");

    /** A direction or a sound can be loudest, or outside the HRTF's measured region, between the variable's bounds. */
    private static final int POINTS_BETWEEN_BOUNDS = 24;

    private final Section block;
    private final StimulusReader stimuli;
    private final LevelCheck levels;
    private final PresentationOptions presentation;

    ConditionReader(Section block, NamedSounds sounds, LevelCheck levels, PresentationOptions presentation) {
        this.presentation = presentation;
        this.block = block;
        this.levels = levels;
        YamlNode nothing = new YamlNode.Mapping(List.of(), block.mapping().location());
        stimuli = new StimulusReader(
                block.mapping().get(STIMULUS.name()).orElse(nothing),
                block.mapping().get(TARGET.name()).orElse(nothing),
                sounds);
    }

    /** Reads a condition that has been checked. */
    Condition read(Scope scope) {
        Task task = task(scope);
        if (task.isSilent()) {
            Expression<Stimulus> silence = new Expression.Constant<>(stimuli.silence());
            return new Condition(
                    scope.levels(),
                    new Condition.Stimuli(silence, silence, Optional.empty()),
                    task,
                    Optional.empty(),
                    0,
                    "no sound");
        }
        Optional<Condition.Schedule> schedule = schedule(scope, Optional.of(task));
        Optional<Variable> variable = Condition.variable(task, schedule);
        Scope atStart = variable.map(found -> atStart(scope, found)).orElse(scope);
        StimulusDescription reference = stimuli.read(Role.REFERENCE, atStart).description();
        StimulusDescription target = stimuli.read(Role.TARGET, atStart).description();
        double longest = Stream.of(reference, target)
                .mapToDouble(stimulus ->
                        stimulus.sound().evaluate(atStart.bindings()).seconds())
                .max()
                .orElseThrow();
        return new Condition(
                scope.levels(),
                new Condition.Stimuli(reference, target, variable),
                task,
                schedule,
                task.prompt().lights().size() * (longest + task.gapSeconds()) - task.gapSeconds(),
                stimuli.inWords(scope));
    }

    /** Reports all that is wrong with a condition, at any value that its procedure may choose. */
    void check(Scope scope) {
        Optional<Task> task = Problems.attempt(() -> task(scope));
        Optional<Optional<Condition.Schedule>> schedule = Problems.attempt(() -> schedule(scope, task));
        if (task.filter(Task::isSilent).isPresent()) {
            Stream.of(STIMULUS, TARGET)
                    .forEach(key -> block.require(
                            !block.has(key),
                            key,
                            "the task {} plays no sound, so the block has no {}",
                            task.orElseThrow().name(),
                            key.name()));
            return;
        }
        task.flatMap(found -> found.runDesign().comparedFactor())
                .ifPresent(factor -> block.require(
                        scope.levels().containsKey(factor)
                                || scope.names()
                                        .getOrDefault(factor, Optional.of(block.mapping()))
                                        .isEmpty(),
                        TASK,
                        "compare names a factor of this block, and there is no factor \"{}\"{}",
                        factor,
                        Spelling.advice(factor, scope.levels().keySet())));
        Optional<YamlNode.Scalar> variable = procedureValue(scope, VariableKeys.VARIABLE);
        variable.ifPresent(name -> Problems.check(() -> checkUse(name, scope, task)));
        task.ifPresent(found -> Problems.check(() -> block.require(
                block.find(TARGET).isPresent() == found.hasTarget(),
                TARGET,
                found.hasTarget()
                        ? "a block with this task needs the key \"target\""
                        : "this task plays only the stimulus, so the block has no target")));
        if (block.find(STIMULUS).isEmpty()) {
            block.require(task.isEmpty(), STIMULUS, "a block needs the key \"stimulus\"");
            return;
        }
        if (task.isEmpty() || schedule.isEmpty()) {
            Scope approximate = variable.map(name -> scope.with(
                            name.text(),
                            procedureValue(scope, VariableKeys.START)
                                    .filter(ConditionReader::isQuantity)
                                    .map(start -> start)))
                    .orElseGet(() -> withUnknownNames(scope));
            Problems.each(
                    List.of(Role.REFERENCE, Role.TARGET),
                    role -> stimuli.check(stimuli.read(role, approximate), approximate.bindings()));
        } else {
            Condition.variable(task.get(), schedule.get())
                    .ifPresentOrElse(
                            found -> checkValues(
                                    scope,
                                    task.get(),
                                    found,
                                    schedule.get()
                                            .map(Condition.Schedule::catchValue)
                                            .orElse(found.start())),
                            () -> readAndProbe(scope, task.get()));
        }
    }

    /**
     * Counts the trials in one run of each condition, from the tasks and procedures alone. A condition that cannot be read
     * counts as one trial.
     */
    long expectedTrials(List<Scope> conditions) {
        Map<Map<String, String>, Integer> met = new HashMap<>();
        long trials = 0;
        for (Scope scope : conditions) {
            trials += Problems.attempt(() -> {
                        Task task = task(scope);
                        int size = met.merge(task.runDesign().sharedLevels(scope.levels()), 1, Integer::sum);
                        return schedule(scope, Optional.of(task))
                                .map(Condition.Schedule::expectedTrials)
                                .orElse(task.paradigm().trials(size)
                                        - (size == 1 ? 0 : task.paradigm().trials(size - 1)));
                    })
                    .orElse(1);
        }
        return trials;
    }

    private Task task(Scope scope) {
        return scope.read(
                block.mapping().get(TASK.name()).orElseThrow(ReportedException::new),
                TaskTypes.TABLE.type(block.has(TARGET)));
    }

    private Optional<Condition.Schedule> schedule(Scope scope, Optional<Task> task) {
        if (block.find(PROCEDURE).isEmpty()) {
            block.require(
                    task.filter(Task::usesBothSigns).isEmpty(),
                    PROCEDURE,
                    "a block with the task direction needs the key \"procedure\"");
            return Optional.empty();
        }
        block.require(
                task.isEmpty() || task.get().scorer().isPresent(),
                PROCEDURE,
                task.flatMap(found -> found.runDesign().adjusted()).isPresent()
                        ? "in an adjustment the subject chooses the values, so the block has no procedure; the task takes variable, min and max"
                        : "a procedure needs a task with right and wrong answers");
        double guess = task.flatMap(Task::scorer).map(Scorer::guessRate).orElse(0.0);
        return Optional.of(
                scope.read(block.mapping().get(PROCEDURE.name()).orElseThrow(), ProcedureTypes.TABLE.type(guess)));
    }

    private void checkUse(YamlNode.Scalar name, Scope scope, Optional<Task> task) {
        String variable = name.text();
        boolean inReference = stimuli.references(Role.REFERENCE, scope.with(variable, Optional.empty()))
                .contains(variable);
        boolean inTarget = stimuli.references(Role.TARGET, scope.with(variable, Optional.empty()))
                .contains(variable);
        if (scope.names().containsKey(variable)) {
            scope.problems()
                    .error(
                            name.location(),
                            "the variable \"" + variable + "\" has the name of a parameter or factor; rename one");
        } else if (!inReference && !inTarget && !block.mapping().references().contains(variable)) {
            scope.problems()
                    .error(
                            name.location(),
                            Numbers.fill("the variable \"{}\" is unused; write ${} in the target", variable, variable));
        } else if (inReference && task.filter(Task::usesBothSigns).isPresent()) {
            scope.problems()
                    .error(
                            block.locationOf(STIMULUS),
                            "the task direction turns the sign of $" + variable
                                    + " in the target, so the stimulus cannot use it");
        }
    }

    private void checkValues(Scope scope, Task task, Variable variable, double catchValue) {
        block.require(
                !task.usesBothSigns() || variable.min() >= 0,
                PROCEDURE,
                "the task direction gives the variable its sign, so min cannot be below zero");
        Scope atStart = atStart(scope, variable);
        List<StimulusReader.Parsed> parsed = readAndProbe(atStart, task);
        StimulusDescription reference = parsed.get(0).description();
        StimulusDescription target =
                (parsed.size() > 1 ? parsed.get(1) : stimuli.read(Role.TARGET, atStart)).description();
        Function<Double, Bindings> bindings =
                value -> new Bindings(Map.of(variable.name(), variable.quantity(value)), scope.problems());
        List<Double> values = new ArrayList<>(List.of(variable.start(), variable.min(), variable.max(), catchValue));
        List<Stimulus> ends =
                Problems.each(List.of(variable.min(), variable.max()), value -> target.evaluate(bindings.apply(value)));
        if (task.runDesign().adjusted().isPresent()
                || !ends.get(0).direction().equals(ends.get(1).direction())
                || !ends.get(0).sound().equals(ends.get(1).sound())) {
            IntStream.range(1, POINTS_BETWEEN_BOUNDS)
                    .forEach(i -> values.add(variable.atStep(i, POINTS_BETWEEN_BOUNDS)));
        }
        for (double value : new LinkedHashSet<>(values)) {
            probe(parsed, bindings.apply(value), task);
            if (task.usesBothSigns()) {
                probe(parsed, bindings.apply(-value), task);
            }
        }
        if (task.scorer().isPresent()
                && task.hasTarget()
                && values.stream()
                        .map(bindings)
                        .allMatch(at -> reference.evaluate(at).equals(target.evaluate(at)))) {
            scope.problems()
                    .warn(
                            block.locationOf(TARGET),
                            "the target is the same as the stimulus, so the subject can only guess");
        }
    }

    /** Reads the stimuli that the task plays, and probes them at the scope's value of the variable. */
    private List<StimulusReader.Parsed> readAndProbe(Scope scope, Task task) {
        List<Role> roles = task.hasTarget() ? List.of(Role.REFERENCE, Role.TARGET) : List.of(Role.REFERENCE);
        List<StimulusReader.Parsed> parsed = Problems.each(roles, role -> {
            StimulusReader.Parsed one = stimuli.read(role, scope);
            stimuli.check(one, scope.bindings());
            return one;
        });
        probe(parsed, scope.bindings(), task);
        return parsed;
    }

    /** Checks the stimuli at one value of the variable, and has their levels checked later. */
    private void probe(List<StimulusReader.Parsed> parsed, Bindings bindings, Task task) {
        List<Stimulus> played = new ArrayList<>(Problems.each(parsed, one -> stimuli.check(one, bindings)));
        task.paradigm()
                .stimulusUse()
                .anchorsHz()
                .forEach(hz -> played.add(played.get(0).then(new LowPass(hz))));
        for (Stimulus stimulus : played) {
            levels.add(stimulus, task, presentation, block.locationOf(STIMULUS));
            if (presentation.mirrored()) {
                Stimulus opposite = stimulus.from(stimulus.direction().mirrored());
                block.blaming(STIMULUS, () -> opposite.hrtf().caution(opposite.direction()));
                levels.add(opposite, task, presentation, block.locationOf(STIMULUS));
            }
            block.require(
                    presentation.headTracking().isEmpty()
                            || stimulus.modifications().stream().noneMatch(ItdWiden.class::isInstance),
                    STIMULUS,
                    "itd-widen would jump as a tracked head turns past the source; use itd-scale or itd-offset");
        }
    }

    private Scope atStart(Scope scope, Variable variable) {
        return scope.withVariable(
                procedureValue(scope, VariableKeys.VARIABLE).orElseThrow(),
                variable.name(),
                variable.quantity(variable.start()));
    }

    /** Looks up one key of the procedure, or else of the task. This works even when their other keys have mistakes. */
    private Optional<YamlNode.Scalar> procedureValue(Scope scope, Key<?> key) {
        return Problems.attempt(() -> block.mapping()
                        .get(PROCEDURE.name())
                        .or(() -> block.mapping().get(TASK.name()))
                        .map(scope::resolve)
                        .flatMap(node ->
                                node instanceof YamlNode.Mapping mapping ? mapping.get(key.name()) : Optional.empty())
                        .map(node -> scope.read(node, ValueType.SCALAR)))
                .flatMap(found -> found);
    }

    /** Declares every unknown name in the block, since any might be the variable when that could not be read. */
    private Scope withUnknownNames(Scope scope) {
        Scope result = scope;
        for (String name : block.mapping().references()) {
            result = scope.names().containsKey(name) ? result : result.with(name, Optional.empty());
        }
        return result;
    }

    private static boolean isQuantity(YamlNode.Scalar scalar) {
        Problems ignored = new Problems();
        return Problems.attempt(() -> ignored.at(scalar.location(), () -> Quantity.parse(scalar.text())))
                .isPresent();
    }
}
