package org.tragus.protocols.task.adjustment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.VariableKeys;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TaskKeys;

/** The keys of the task {@code adjustment}. */
public final class AdjustmentTask {
    private static final double ANSWER_SECONDS = 20;
    private static final Key<Integer> STEPS = Key.withDefault(
            "steps", ValueType.whole(10, 1000), "200", "How many equal steps on the scale lie between min and max.");
    private static final Key<Integer> TRIALS =
            Key.withDefault("trials", ValueType.whole(1, 1000), "1", "The number of settings in a run.");

    public static final TypeRegistry.Entry<Boolean, Task> TYPE = new TypeRegistry.Entry<>(
            "adjustment",
            TaskKeys.ofSwitchedTask(
                    TaskKeys.QUESTION,
                    VariableKeys.VARIABLE,
                    VariableKeys.MIN,
                    VariableKeys.MAX,
                    VariableKeys.SCALE,
                    STEPS,
                    TRIALS,
                    TaskKeys.GAP,
                    TaskKeys.LABELS),
            AdjustmentTask::read);

    private AdjustmentTask() {}

    private static Task read(Section section, boolean hasTarget) {
        List<String> lights = TaskKeys.labels(section, hasTarget ? List.of("A", "B") : List.of(""));
        String question = section.find(TaskKeys.QUESTION)
                .orElse(hasTarget ? "Turn the knob until B is like A." : "Turn the knob until the sound is right.");
        AdjustedVariable control = new AdjustedVariable(VariableKeys.read(section, Scale.LINEAR), section.get(STEPS));
        Playback playback = TaskKeys.switchedPlayback(section, section.get(TaskKeys.GAP));
        return new Task(
                TYPE.name(),
                "adjustment in " + control.steps() + " steps",
                new Prompt(question, lights, List.of()),
                new AdjustmentParadigm(control, section.get(TRIALS), hasTarget, playback),
                new AdjustmentFormat(control),
                Optional.empty(),
                ANSWER_SECONDS,
                Set.of());
    }
}
