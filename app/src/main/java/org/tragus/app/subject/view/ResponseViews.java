package org.tragus.app.subject.view;

import java.util.List;
import java.util.function.BiFunction;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.task.adjustment.AdjustmentFormat;
import org.tragus.protocols.task.choice.ChoiceFormat;
import org.tragus.protocols.task.form.ConsentFormat;
import org.tragus.protocols.task.form.FormFormat;
import org.tragus.protocols.task.pair.PreferenceFormat;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.protocols.task.rating.RatingFormat;
import org.tragus.protocols.task.selection.SelectionFormat;

/** The registry of views. A new response format takes one line here. */
public final class ResponseViews {
    private static final List<View<?>> VIEWS = List.of(
            new View<>(ChoiceFormat.class, ChoicePage::new),
            new View<>(PointingFormat.class, PointingPage::new),
            new View<>(SelectionFormat.class, SelectionPage::new),
            new View<>(RatingFormat.class, RatingPage::new),
            new View<>(PreferenceFormat.class, PairPage::new),
            new View<>(AdjustmentFormat.class, AdjustmentPage::new),
            new View<>(FormFormat.class, FormPage::new),
            new View<>(ConsentFormat.class, ConsentPage::new));

    record View<F extends ResponseFormat<?>>(Class<F> format, BiFunction<F, PageContext, TrialPage<?>> constructor) {
        TrialPage<?> page(PageContext context) {
            return constructor.apply(format.cast(context.question().task().responseFormat()), context);
        }
    }

    private ResponseViews() {}

    /** Builds the page for a question. */
    public static TrialPage<?> page(PageContext context) {
        return viewOf(context.question().task().responseFormat().getClass()).page(context);
    }

    static View<?> viewOf(Class<?> format) {
        return VIEWS.stream()
                .filter(view -> view.format().equals(format))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(format.getSimpleName() + " has no view in ResponseViews"));
    }
}
