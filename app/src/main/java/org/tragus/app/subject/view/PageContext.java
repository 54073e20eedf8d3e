package org.tragus.app.subject.view;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.binding.DoubleExpression;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Response;
import org.tragus.stimuli.geometry.Direction;

/**
 * What a trial's page is built from, beside its response format.
 *
 * @param facing where the head points
 * @param em the font size in pixels, which follows the window's size
 */
public record PageContext(
        Question question,
        Wording wording,
        PageContext.Actions actions,
        Supplier<Direction> facing,
        DoubleExpression em) {
    /** What a page can ask of the session. {@code switchTo} changes a playing clip, and {@code stop} ends a loop unanswered. */
    public record Actions(IntConsumer play, IntConsumer switchTo, Runnable stop, Consumer<Response> answer) {}

    Prompt prompt() {
        return question.task().prompt();
    }
}
