package org.tragus.protocols.task.form;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TaskKeys;
import org.tragus.protocols.task.paradigm.NoSound;
import org.tragus.stimuli.input.Words;

/** The keys of the tasks {@code form} and {@code consent}. */
public final class FormTasks {
    private static final double SECONDS_PER_FIELD = 8;
    private static final double DECISION_SECONDS = 5;
    private static final double CHARACTERS_READ_PER_SECOND = 15;

    private static final Key<String> NAME = Key.required("name", ValueType.NAME, "The field's name in results.");
    private static final Key<String> QUESTION =
            Key.withDerivedDefault("question", ValueType.TEXT, "its name", "The question above the field.");
    private static final Key<Boolean> REQUIRED =
            Key.withDefault("required", ValueType.FLAG, "true", "Whether the subject must answer.");
    private static final Key<Double> MIN = Key.optional("min", ValueType.NUMBER, "The lowest number that is accepted.");
    private static final Key<Double> MAX =
            Key.optional("max", ValueType.NUMBER, "The highest number that is accepted.");
    private static final Key<List<String>> CHOICES = Key.required(
            "answers",
            TaskKeys.DIFFERENT_WORDS.that(choices -> choices.size() >= 2 && choices.size() <= 50, "a list of 2 to 50"),
            "The answers, of which the subject picks one.");
    private static final TypeRegistry<Boolean, FormField> FIELD_TYPES = new TypeRegistry<>(
            "field",
            List.of(
                    fieldType(FormField.Type.TEXT),
                    fieldType(FormField.Type.NUMBER, MIN, MAX),
                    fieldType(FormField.Type.CHOICE, CHOICES)));

    private static final Key<List<FormField>> FIELDS = Key.required(
            "fields",
            FIELD_TYPES.type(true).nonEmptyList().that(fields -> fields.size() <= 100, "at most 100 fields"),
            "The questions, each of which takes a text, a number or a choice.");
    private static final Key<String> HEADING = Key.optional("text", ValueType.TEXT, "The text above the fields.");
    private static final Key<String> TERMS =
            Key.required("text", ValueType.TEXT, "The terms that the subject agrees to.");
    private static final Key<List<String>> DECISIONS = Key.withDefault(
            "answers",
            TaskKeys.DIFFERENT_WORDS,
            "[I agree, I do not agree]",
            "The two buttons' words. The second ends the session.");

    public static final TypeRegistry.Entry<Boolean, Task> FORM =
            new TypeRegistry.Entry<>("form", List.of(FIELDS, HEADING), (section, hasTarget) -> readForm(section));
    public static final TypeRegistry.Entry<Boolean, Task> CONSENT = new TypeRegistry.Entry<>(
            "consent", List.of(TERMS, DECISIONS), (section, hasTarget) -> readConsent(section));

    private FormTasks() {}

    private static Task readForm(Section section) {
        List<FormField> fields = section.get(FIELDS);
        Set<String> seen = new HashSet<>();
        fields.forEach(
                field -> section.require(seen.add(field.name()), FIELDS, "two fields are named \"{}\"", field.name()));
        return new Task(
                FORM.name(),
                "a form asks for " + fields.stream().map(FormField::name).collect(Collectors.joining(", ")),
                new Prompt(section.find(HEADING).orElse(""), List.of(), List.of()),
                new NoSound(FORM.name()),
                new FormFormat(fields),
                Optional.empty(),
                SECONDS_PER_FIELD * fields.size(),
                Set.of());
    }

    private static Task readConsent(Section section) {
        Prompt prompt = new Prompt(section.get(TERMS), List.of(), TaskKeys.answers(section, section.get(DECISIONS), 2));
        return new Task(
                CONSENT.name(),
                "the subject consents, or ends the session",
                prompt,
                new NoSound(CONSENT.name()),
                new ConsentFormat(prompt),
                Optional.empty(),
                DECISION_SECONDS + prompt.question().length() / CHARACTERS_READ_PER_SECOND,
                Set.of());
    }

    private static TypeRegistry.Entry<Boolean, FormField> fieldType(FormField.Type type, Key<?>... own) {
        return new TypeRegistry.Entry<>(
                Words.of(type),
                Key.all(List.of(NAME, QUESTION, REQUIRED), own),
                (section, unused) -> readField(section, type));
    }

    private static FormField readField(Section section, FormField.Type type) {
        double min = section.find(MIN).orElse(Double.NEGATIVE_INFINITY);
        double max = section.find(MAX).orElse(Double.POSITIVE_INFINITY);
        section.require(min < max, MIN, "min must be below max");
        String name = section.get(NAME);
        return new FormField(
                name,
                section.find(QUESTION).orElse(name),
                type,
                type == FormField.Type.CHOICE ? section.get(CHOICES) : List.of(),
                section.get(REQUIRED),
                min,
                max);
    }
}
