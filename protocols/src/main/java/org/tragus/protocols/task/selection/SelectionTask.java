package org.tragus.protocols.task.selection;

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

/** The keys of the task {@code selection}. */
public final class SelectionTask {
    private static final double ANSWER_SECONDS = 1.5;
    private static final Key<Integer> CHOOSE =
            Key.required("choose", ValueType.whole(1, 100), "How many of the options the subject picks.");

    public static final TypeRegistry.Entry<Boolean, Task> TYPE = new TypeRegistry.Entry<>(
            "selection",
            List.of(CHOOSE, TaskKeys.QUESTION, TaskKeys.LABELS, TaskKeys.GAP),
            (section, hasTarget) -> read(section));

    private SelectionTask() {}

    private static Task read(Section section) {
        SelectionFormat format = new SelectionFormat(section.get(CHOOSE));
        String question = section.find(TaskKeys.QUESTION)
                .orElse("Play each pair, then choose the " + format.count() + " whose two sounds differ most.");
        return new Task(
                TYPE.name(),
                "the subject chooses " + format.count() + " of these",
                new Prompt(question, TaskKeys.labels(section, List.of("A", "B")), List.of()),
                new SelectionParadigm(format, section.get(TaskKeys.GAP)),
                format,
                Optional.empty(),
                ANSWER_SECONDS,
                Set.of());
    }
}
