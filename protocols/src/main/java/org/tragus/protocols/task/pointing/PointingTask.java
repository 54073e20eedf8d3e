package org.tragus.protocols.task.pointing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TaskKeys;
import org.tragus.protocols.task.paradigm.SingleSound;
import org.tragus.stimuli.input.Words;

/** The keys of the task {@code pointing}. */
public final class PointingTask {
    private static final double ANSWER_SECONDS = 4;
    private static final Key<Pointer> POINTER = Key.withDefault(
            "pointer",
            ValueType.oneOf(Pointer.class),
            "dial",
            "How the subject gives the direction: on a dial, on two dials, by turning the head, or by typing.");

    public static final TypeRegistry.Entry<Boolean, Task> TYPE = new TypeRegistry.Entry<>(
            "pointing",
            List.of(TaskKeys.QUESTION, POINTER, TaskKeys.FEEDBACK, TaskKeys.LOOP, TaskKeys.REPLAYS),
            (section, hasTarget) -> read(section));

    private PointingTask() {}

    private static Task read(Section section) {
        Pointer pointer = section.get(POINTER);
        String question = section.find(TaskKeys.QUESTION)
                .orElse(pointer == Pointer.HEAD ? "Turn to face the sound, then confirm." : "Where is the sound?");
        Set<Task.Feature> features = EnumSet.noneOf(Task.Feature.class);
        if (section.get(TaskKeys.FEEDBACK)) {
            features.add(Task.Feature.FEEDBACK);
        }
        if (pointer == Pointer.HEAD) {
            features.add(Task.Feature.HEAD_POINTING);
        }
        return new Task(
                TYPE.name(),
                "pointing: " + Words.of(pointer),
                new Prompt(question, List.of(""), List.of()),
                new SingleSound(TaskKeys.automaticPlayback(section, 0)),
                new PointingFormat(pointer),
                Optional.empty(),
                ANSWER_SECONDS,
                Set.copyOf(features));
    }
}
