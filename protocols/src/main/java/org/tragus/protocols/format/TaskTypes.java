package org.tragus.protocols.format;

import java.util.List;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.adjustment.AdjustmentTask;
import org.tragus.protocols.task.choice.ChoiceTasks;
import org.tragus.protocols.task.form.FormTasks;
import org.tragus.protocols.task.pair.PairedComparisonTask;
import org.tragus.protocols.task.pointing.PointingTask;
import org.tragus.protocols.task.rating.RatingTask;
import org.tragus.protocols.task.selection.SelectionTask;

/** The registry of tasks. A new type of task takes one line here, and its format takes one in the window's views. */
final class TaskTypes {
    /** Each entry's reader is told whether the block has a target. */
    static final TypeRegistry<Boolean, Task> TABLE = new TypeRegistry<>(
            "task",
            List.of(
                    ChoiceTasks.DIRECTION,
                    ChoiceTasks.INTERVAL,
                    ChoiceTasks.ODDITY,
                    ChoiceTasks.ABX,
                    ChoiceTasks.SAME_DIFFERENT,
                    ChoiceTasks.YES_NO,
                    ChoiceTasks.CATEGORY,
                    PointingTask.TYPE,
                    SelectionTask.TYPE,
                    RatingTask.TYPE,
                    PairedComparisonTask.TYPE,
                    AdjustmentTask.TYPE,
                    FormTasks.FORM,
                    FormTasks.CONSENT));

    private TaskTypes() {}
}
