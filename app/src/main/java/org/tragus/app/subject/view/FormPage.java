package org.tragus.app.subject.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.form.FormField;
import org.tragus.protocols.task.form.FormFormat;
import org.tragus.stimuli.input.Numbers;

/** Questions to fill in. Continue marks each answer that is missing or invalid, and keeps what was typed. */
final class FormPage extends TrialPage<List<String>> {
    private record Entry(FormField field, Supplier<String> typed, Node control, Label error) {}

    private final List<Entry> entries = new ArrayList<>();

    private final VBox root;

    FormPage(FormFormat format, PageContext context) {
        super(format, context);
        VBox sheet = Controls.styled(new VBox(), "sheet");
        if (!context.prompt().question().isEmpty()) {
            sheet.getChildren().add(Controls.label(context.prompt().question(), "terms"));
        }
        for (FormField field : format.fields()) {
            Entry entry = entry(field);
            entries.add(entry);
            Label question = Controls.label(field.question(), "terms");
            question.setLabelFor(entry.control());
            sheet.getChildren().add(Controls.styled(new VBox(question, entry.control(), entry.error()), "field"));
        }
        Button done = Controls.button(wording.of(Wording.Phrase.CONTINUE), "primary", this::submit);
        done.setFocusTraversable(true);
        root = Controls.styled(new VBox(sheet, done), "page", "form");
        Platform.runLater(entries.get(0).control()::requestFocus);
    }

    @Override
    public Parent root() {
        return root;
    }

    @Override
    public boolean takesText() {
        return true;
    }

    @Override
    void refresh() {
        root.setDisable(answered());
    }

    private static Entry entry(FormField field) {
        Label error = Controls.label(" ", "complaint");
        if (field.type() != FormField.Type.CHOICE) {
            TextField text = Controls.styled(new TextField(), field.type() == FormField.Type.NUMBER ? "short" : "long");
            text.setTextFormatter(new TextFormatter<String>(
                    change -> change.getControlNewText().length() <= FormField.MAX_TEXT_LENGTH ? change : null));
            return new Entry(field, text::getText, text, error);
        }
        ToggleGroup group = new ToggleGroup();
        FlowPane choices = Controls.styled(new FlowPane(), "choices");
        for (String choice : field.choices()) {
            RadioButton button = new RadioButton(choice);
            button.setMnemonicParsing(false);
            button.setToggleGroup(group);
            choices.getChildren().add(button);
        }
        return new Entry(
                field,
                () -> group.getSelectedToggle() instanceof RadioButton chosen ? chosen.getText() : "",
                choices,
                error);
    }

    private void submit() {
        List<String> answers = new ArrayList<>();
        for (Entry entry : entries) {
            Optional<String> answer = entry.field().accept(entry.typed().get());
            entry.error().setText(answer.isPresent() ? " " : errorText(entry.field()));
            answer.ifPresent(answers::add);
        }
        if (answers.size() == entries.size()) {
            answer(answers);
        } else {
            entries.stream()
                    .filter(entry -> !entry.error().getText().isBlank())
                    .findFirst()
                    .ifPresent(entry -> reveal(entry.control()));
        }
    }

    private static void reveal(Node control) {
        (control instanceof FlowPane choices ? choices.getChildren().get(0) : control).requestFocus();
    }

    private String errorText(FormField field) {
        if (field.type() != FormField.Type.NUMBER) {
            return wording.of(Wording.Phrase.NEEDS_ANSWER);
        }
        return wording.of(Wording.Phrase.NEEDS_NUMBER)
                + (Double.isFinite(field.min()) ? "  \u2265 " + Numbers.significant(field.min(), 15) : "")
                + (Double.isFinite(field.max()) ? "  \u2264 " + Numbers.significant(field.max(), 15) : "");
    }
}
