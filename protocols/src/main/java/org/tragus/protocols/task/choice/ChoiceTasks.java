package org.tragus.protocols.task.choice;

import static org.tragus.protocols.task.TaskKeys.ANSWERS;
import static org.tragus.protocols.task.TaskKeys.FEEDBACK;
import static org.tragus.protocols.task.TaskKeys.GAP;
import static org.tragus.protocols.task.TaskKeys.LABELS;
import static org.tragus.protocols.task.TaskKeys.LOOP;
import static org.tragus.protocols.task.TaskKeys.QUESTION;
import static org.tragus.protocols.task.TaskKeys.REPLAYS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.TaskKeys;
import org.tragus.protocols.task.paradigm.Intervals;
import org.tragus.stimuli.input.Numbers;

/** The types of forced-choice task, with their keys and the words that each shows by default. */
public final class ChoiceTasks {
    private static final double ANSWER_SECONDS = 1.5;

    private static final Key<Double> ROVE = Key.withDefault(
            "rove",
            ValueType.DECIBELS.that(decibels -> decibels >= 0 && decibels <= 40, "from 0 to 40 dB"),
            "0 dB",
            "The full width of the range from which each interval's gain is drawn evenly.");
    private static final Key<List<String>> DIRECTIONS = Key.required(
            "answers",
            TaskKeys.DIFFERENT_WORDS,
            "The two buttons' words. The first is right when the variable's sign is negative.");
    private static final Key<String> CATEGORY_QUESTION = QUESTION.defaultingTo("Where was the sound?");
    private static final Key<List<String>> CATEGORIES = Key.required(
            "answers",
            TaskKeys.DIFFERENT_WORDS.that(answers -> answers.size() >= 2 && answers.size() <= 9, "a list of 2 to 9"),
            ANSWERS.description());
    private static final Key<String> CORRECT =
            Key.required("correct", ValueType.TEXT, "The answer that is right in this condition.");
    private static final Key<String> GROUP =
            Key.optional("group", ValueType.TEXT, "A label for conditions that results pool.");

    public static final TypeRegistry.Entry<Boolean, Task> DIRECTION = fixed(
            "direction",
            ChoiceDesign.DIRECTION,
            new Prompt("Which way did the second sound move?", numbers(2), List.of()),
            DIRECTIONS);
    public static final TypeRegistry.Entry<Boolean, Task> INTERVAL =
            numbered("interval", 2, "Which sound was the target?");
    public static final TypeRegistry.Entry<Boolean, Task> ODDITY = numbered("oddity", 3, "Which sound was different?");
    public static final TypeRegistry.Entry<Boolean, Task> ABX = fixed(
            "abx",
            ChoiceDesign.ABX,
            new Prompt("Was X the same as A or as B?", List.of("A", "B", "X"), List.of("A", "B")),
            ANSWERS);
    public static final TypeRegistry.Entry<Boolean, Task> SAME_DIFFERENT = fixed(
            "same-different",
            ChoiceDesign.SAME_DIFFERENT,
            new Prompt("Were the two sounds the same?", numbers(2), List.of("Same", "Different")),
            ANSWERS);
    public static final TypeRegistry.Entry<Boolean, Task> YES_NO = fixed(
            "yes-no",
            ChoiceDesign.YES_NO,
            new Prompt("Did you hear the target?", List.of(""), List.of("Yes", "No")),
            ANSWERS);
    public static final TypeRegistry.Entry<Boolean, Task> CATEGORY = new TypeRegistry.Entry<>(
            "category",
            List.of(CATEGORY_QUESTION, CATEGORIES, CORRECT, GROUP, FEEDBACK, ROVE, LOOP, REPLAYS),
            (section, hasTarget) -> readCategory(section));

    private ChoiceTasks() {}

    /** A task of one sound and no feedback, for a question that the program itself asks. */
    public static Task question(Prompt prompt, int correct) {
        ChoiceDesign design = ChoiceDesign.category(prompt.answers().size(), correct, "");
        return task("category", design, prompt, 0, Playback.of(Playback.Mode.AUTOMATIC, 0), false);
    }

    private static TypeRegistry.Entry<Boolean, Task> fixed(
            String name, ChoiceDesign design, Prompt defaults, Key<List<String>> answers) {
        return new TypeRegistry.Entry<>(name, keys(defaults.question(), answers), (section, hasTarget) -> {
            List<String> words = answers.required() ? section.get(answers) : defaults.answers();
            return read(section, name, design, new Prompt(defaults.question(), defaults.lights(), words));
        });
    }

    private static TypeRegistry.Entry<Boolean, Task> numbered(String name, int minIntervals, String question) {
        Key<Integer> intervals = Key.withDefault(
                "intervals",
                ValueType.whole(minIntervals, 9),
                String.valueOf(minIntervals),
                "The number of intervals, of which one holds the target.");
        return new TypeRegistry.Entry<>(name, Key.all(keys(question, ANSWERS), intervals), (section, hasTarget) -> {
            int count = section.get(intervals);
            return read(
                    section,
                    name,
                    ChoiceDesign.whichInterval(count),
                    new Prompt(question, numbers(count), numbers(count)));
        });
    }

    private static List<Key<?>> keys(String question, Key<?> answers) {
        return List.of(QUESTION.defaultingTo(question), answers, LABELS, GAP, FEEDBACK, ROVE, LOOP, REPLAYS);
    }

    private static Task readCategory(Section section) {
        List<String> answers = section.get(CATEGORIES);
        String correct = section.get(CORRECT);
        section.require(
                answers.contains(correct),
                CORRECT,
                "the right answer \"{}\" is not among the answers{}",
                correct,
                Spelling.advice(correct, answers));
        ChoiceDesign design = ChoiceDesign.category(
                answers.size(), answers.indexOf(correct), section.find(GROUP).orElse(""));
        return read(
                section,
                "category",
                design,
                new Prompt(CATEGORY_QUESTION.defaultText().orElseThrow(), List.of(""), answers));
    }

    private static Task read(Section section, String name, ChoiceDesign design, Prompt defaults) {
        List<String> answers = TaskKeys.answers(section, defaults.answers(), design.answers());
        Prompt prompt = new Prompt(
                section.find(QUESTION).orElse(defaults.question()),
                TaskKeys.labels(section, defaults.lights()),
                answers);
        double gapSeconds = section.get(GAP);
        boolean feedback = section.get(FEEDBACK);
        return task(name, design, prompt, section.get(ROVE), TaskKeys.automaticPlayback(section, gapSeconds), feedback);
    }

    private static Task task(
            String name, ChoiceDesign design, Prompt prompt, double roveDb, Playback playback, boolean feedback) {
        return new Task(
                name,
                "one trial a run; chance is " + Numbers.significant(100.0 / design.answers(), 3) + " %",
                prompt,
                new Intervals(design.layouts(), design.group().isEmpty(), roveDb, playback),
                new ChoiceFormat(prompt.answers(), design.rule()),
                Optional.of(new ChoiceScorer(1.0 / design.answers(), design.group())),
                ANSWER_SECONDS,
                feedback ? Set.of(Task.Feature.FEEDBACK) : Set.of());
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
}
