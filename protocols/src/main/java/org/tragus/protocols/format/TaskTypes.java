package org.tragus.protocols.format;

import static org.tragus.protocols.format.TaskKeys.ANSWERS;
import static org.tragus.protocols.format.TaskKeys.GAP;
import static org.tragus.protocols.format.TaskKeys.LABELS;
import static org.tragus.protocols.format.TaskKeys.LOOP;
import static org.tragus.protocols.format.TaskKeys.QUESTION;
import static org.tragus.protocols.format.TaskKeys.USUAL_GAP_SECONDS;
import static org.tragus.protocols.format.TaskKeys.labels;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Abx;
import org.tragus.protocols.task.Category;
import org.tragus.protocols.task.Paradigm;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.SameDifferent;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.task.WhichInterval;
import org.tragus.protocols.task.WhichWay;
import org.tragus.protocols.task.YesNo;
import org.tragus.protocols.yaml.ReportedException;

/** The types of task, with the words that each shows unless the protocol gives others. */
final class TaskTypes {
    private static final Key<Boolean> FEEDBACK = Key.optional("feedback", ValueType.FLAG);
    private static final Key<Double> ROVE = Key.optional(
            "rove", ValueType.DECIBELS.that(decibels -> decibels >= 0 && decibels <= 40, "from 0 to 40 dB"));
    private static final Key<Integer> INTERVALS = Key.optional("intervals", ValueType.whole(2, 9));
    private static final Key<Integer> ODD_INTERVALS = Key.optional("intervals", ValueType.whole(3, 9));
    private static final Key<Integer> REPLAYS = Key.optional("replays", ValueType.whole(0, 100));
    private static final Key<String> CORRECT = Key.required("correct", ValueType.TEXT);
    private static final Key<String> GROUP = Key.optional("group", ValueType.TEXT);
    private static final Key<Task.Pointer> POINTER = Key.optional("pointer", ValueType.oneOf(Task.Pointer.class));
    private static final Key<List<String>> CATEGORIES = Key.required(
            "answers", ANSWERS.type().that(answers -> answers.size() >= 2 && answers.size() <= 9, "a list of 2 to 9"));
    private static final Key<Integer> CHOOSE = Key.required("choose", ValueType.whole(1, 100));

    private static final List<Key<?>> CHOICE = List.of(QUESTION, ANSWERS, LABELS, GAP, FEEDBACK, ROVE, LOOP, REPLAYS);

    private static final List<TypeRegistry.Entry<Boolean, Task>> ENTRIES = List.of(
            fixed(
                    "direction",
                    new WhichWay(),
                    new Prompt("Which way did the second sound move?", numbers(2), List.of()),
                    Key.required("answers", ANSWERS.type())),
            numbered("interval", INTERVALS, 2, "Which sound was the target?"),
            numbered("oddity", ODD_INTERVALS, 3, "Which sound was different?"),
            fixed(
                    "abx",
                    new Abx(),
                    new Prompt("Was X the same as A or as B?", List.of("A", "B", "X"), List.of("A", "B")),
                    ANSWERS),
            fixed(
                    "same-different",
                    new SameDifferent(),
                    new Prompt("Were the two sounds the same?", numbers(2), List.of("Same", "Different")),
                    ANSWERS),
            fixed(
                    "yes-no",
                    new YesNo(),
                    new Prompt("Did you hear the target?", List.of(""), List.of("Yes", "No")),
                    ANSWERS),
            new TypeRegistry.Entry<>(
                    "category",
                    List.of(QUESTION, CATEGORIES, CORRECT, GROUP, FEEDBACK, ROVE, LOOP, REPLAYS),
                    (section, unused) -> category(section)),
            new TypeRegistry.Entry<>(
                    "pointing",
                    List.of(QUESTION, POINTER, FEEDBACK, LOOP, REPLAYS),
                    (section, unused) -> pointing(section)),
            new TypeRegistry.Entry<>(
                    "selection", List.of(CHOOSE, QUESTION, LABELS, GAP), (section, unused) -> selection(section)));

    /** Each entry is told whether the block has a target. */
    static final TypeRegistry<Boolean, Task> TABLE = new TypeRegistry<>(
            "task",
            Stream.of(ENTRIES, JudgementKeys.ENTRIES, FormKeys.ENTRIES)
                    .flatMap(List::stream)
                    .toList());

    private TaskTypes() {}

    private static TypeRegistry.Entry<Boolean, Task> fixed(
            String name, Paradigm paradigm, Prompt usual, Key<?> answers) {
        List<Key<?>> keys = CHOICE.stream()
                .<Key<?>>map(key -> key.equals(ANSWERS) ? answers : key)
                .toList();
        return new TypeRegistry.Entry<>(name, keys, (section, unused) -> {
            if (answers.required() && !section.has(answers)) {
                throw new ReportedException();
            }
            return choice(section, paradigm, usual);
        });
    }

    private static TypeRegistry.Entry<Boolean, Task> numbered(
            String name, Key<Integer> intervals, int usualCount, String question) {
        return new TypeRegistry.Entry<>(name, Key.all(CHOICE, intervals), (section, unused) -> {
            int count = section.find(intervals).orElse(usualCount);
            return choice(
                    section, new WhichInterval(name, count), new Prompt(question, numbers(count), numbers(count)));
        });
    }

    private static Task choice(Section section, Paradigm paradigm, Prompt usual) {
        List<String> answers = TaskKeys.answers(section, usual.answers(), paradigm.answers());
        return new Task.Choice(
                paradigm,
                new Prompt(section.find(QUESTION).orElse(usual.question()), labels(section, usual.lights()), answers),
                section.find(GAP).orElse(USUAL_GAP_SECONDS),
                section.find(FEEDBACK).orElse(false),
                section.find(ROVE).orElse(0.0),
                playback(section));
    }

    private static Task category(Section section) {
        List<String> answers = section.get(CATEGORIES);
        String correct = section.get(CORRECT);
        section.require(
                answers.contains(correct),
                CORRECT,
                "the right answer \"{}\" is not among the answers{}",
                correct,
                Spelling.advice(correct, answers));
        Category paradigm = new Category(
                answers.size(), answers.indexOf(correct), section.find(GROUP).orElse(""));
        return choice(section, paradigm, new Prompt("Where was the sound?", List.of(""), answers));
    }

    private static Task pointing(Section section) {
        Task.Pointer pointer = section.find(POINTER).orElse(Task.Pointer.DIAL);
        String usual = pointer == Task.Pointer.HEAD ? "Turn to face the sound, then confirm." : "Where is the sound?";
        return new Task.Pointing(
                pointer,
                new Prompt(section.find(QUESTION).orElse(usual), List.of(""), List.of()),
                section.find(FEEDBACK).orElse(false),
                playback(section));
    }

    private static Playback playback(Section section) {
        section.require(
                !section.has(LOOP) || !section.has(REPLAYS),
                REPLAYS,
                "a loop can be played any number of times, so it takes no replays");
        return new Playback(
                section.find(LOOP).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                section.find(REPLAYS).orElse(0));
    }

    private static Task selection(Section section) {
        int choose = section.get(CHOOSE);
        String question = section.find(QUESTION)
                .orElse("Play each pair, then choose the " + choose + " whose two sounds differ most.");
        return new Task.Selection(
                choose,
                new Prompt(question, labels(section, List.of("A", "B")), List.of()),
                section.find(GAP).orElse(USUAL_GAP_SECONDS));
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
}
