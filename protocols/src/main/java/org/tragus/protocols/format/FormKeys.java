package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Consent;
import org.tragus.protocols.task.Form;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;

/** The tasks without sound: a form, and a page of consent. */
final class FormKeys {
    private static final Key<String> TEXT = Key.optional("text", ValueType.TEXT);
    private static final Key<String> TERMS = Key.required("text", ValueType.TEXT);
    private static final Key<String> NAME = Key.required("name", ValueType.NAME);
    private static final Key<Boolean> REQUIRED = Key.optional("required", ValueType.FLAG);
    private static final Key<Double> MIN = Key.optional("min", ValueType.NUMBER);
    private static final Key<Double> MAX = Key.optional("max", ValueType.NUMBER);
    private static final Key<List<String>> CHOICES = Key.required(
            "answers",
            TaskKeys.DIFFERENT_WORDS.that(choices -> choices.size() >= 2 && choices.size() <= 50, "a list of 2 to 50"));
    private static final List<Key<?>> FIELD = List.of(NAME, TaskKeys.QUESTION, REQUIRED);

    static final TypeRegistry<Boolean, Form.Field> FIELD_TYPES = new TypeRegistry<>(
            "field",
            List.of(
                    new TypeRegistry.Entry<>("text", FIELD, (section, unused) -> field(section, Form.Type.TEXT)),
                    new TypeRegistry.Entry<>(
                            "number", Key.all(FIELD, MIN, MAX), (section, unused) -> field(section, Form.Type.NUMBER)),
                    new TypeRegistry.Entry<>(
                            "choice", Key.all(FIELD, CHOICES), (section, unused) -> field(section, Form.Type.CHOICE))));

    private static final Key<List<Form.Field>> FIELDS = Key.required(
            "fields", FIELD_TYPES.type(true).nonEmptyList().that(fields -> fields.size() <= 100, "at most 100 fields"));

    static final List<TypeRegistry.Entry<Boolean, Task>> ENTRIES = List.of(
            new TypeRegistry.Entry<>("form", List.of(FIELDS, TEXT), (section, unused) -> form(section)),
            new TypeRegistry.Entry<>(
                    "consent",
                    List.of(TERMS, TaskKeys.ANSWERS),
                    (section, unused) -> new Consent(new Prompt(
                            section.get(TERMS),
                            List.of(),
                            TaskKeys.answers(section, List.of("I agree", "I do not agree"), 2)))));

    private FormKeys() {}

    private static Task form(Section section) {
        List<Form.Field> fields = section.get(FIELDS);
        Set<String> seen = new HashSet<>();
        fields.forEach(
                field -> section.require(seen.add(field.name()), FIELDS, "two fields are named \"{}\"", field.name()));
        return new Form(new Prompt(section.find(TEXT).orElse(""), List.of(), List.of()), fields);
    }

    private static Form.Field field(Section section, Form.Type type) {
        double min = section.find(MIN).orElse(Double.NEGATIVE_INFINITY);
        double max = section.find(MAX).orElse(Double.POSITIVE_INFINITY);
        section.require(min < max, MIN, "min must be below max");
        return new Form.Field(
                section.get(NAME),
                section.find(TaskKeys.QUESTION).orElse(section.get(NAME)),
                type,
                type == Form.Type.CHOICE ? section.get(CHOICES) : List.of(),
                section.find(REQUIRED).orElse(true),
                min,
                max);
    }
}
