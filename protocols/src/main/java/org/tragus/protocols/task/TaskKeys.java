package org.tragus.protocols.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.stimuli.render.live.ClipSwitcher;

/** The keys that several types of task share, and the readers of those that belong together. */
public final class TaskKeys {
    /** A type of task can give this key a default of its own, with {@link Key#defaultingTo}. */
    public static final Key<String> QUESTION =
            Key.withDerivedDefault("question", ValueType.TEXT, "by task", "The question above the controls.");

    public static final ValueType<List<String>> DIFFERENT_WORDS =
            ValueType.TEXT.list().that(words -> Set.copyOf(words).size() == words.size(), "different from each other");
    public static final Key<List<String>> ANSWERS = Key.withDerivedDefault(
            "answers", DIFFERENT_WORDS, "by task", "The buttons' words, which also stand in results.");
    public static final Key<List<String>> LABELS =
            Key.withDerivedDefault("labels", ValueType.TEXT.list(), "by task", "The label of each interval's light.");
    public static final Key<Double> GAP = Key.withDefault(
            "gap", ValueType.DURATION, "0.3 s", "The time from the end of one interval to the start of the next.");
    public static final Key<Boolean> FEEDBACK = Key.withDefault(
            "feedback",
            ValueType.FLAG,
            "false",
            "Shows whether each answer was right or, in pointing, where the sound was.");
    public static final Key<Double> LOOP =
            Key.optional("loop", ValueType.DURATION, "Repeats the trial with this pause until it is answered.");
    public static final Key<Integer> REPLAYS = Key.withDefault(
            "replays", ValueType.whole(0, 100), "0", "How many more times the subject may play the trial.");
    public static final Key<String> COMPARE =
            Key.required("compare", ValueType.NAME, "The factor whose levels are compared in one run.");

    private static final Key<Double> PAUSE =
            Key.withDefault("loop", ValueType.DURATION, "0.3 s", "The pause between the rounds of the loop.");
    private static final Key<ClipSwitcher.Fade> SWITCHING = Key.withDefault(
            "switching",
            ValueType.oneOf(ClipSwitcher.Fade.class),
            "crossfade",
            "How one sound gives way to another: a crossfade of 20 ms, or a dip of 5 ms out and 5 ms in.");

    private TaskKeys() {}

    /** The keys of a task whose sounds the subject switches among: its question, those of the loop, and its own. */
    public static List<Key<?>> ofSwitchedTask(Key<String> question, Key<?>... own) {
        return Key.all(List.of(question, PAUSE, SWITCHING), own);
    }

    public static Playback switchedPlayback(Section section, double gapSeconds) {
        return new Playback(
                Playback.Mode.SWITCHED,
                gapSeconds,
                OptionalDouble.of(section.get(PAUSE)),
                0,
                Optional.of(section.get(SWITCHING)));
    }

    /** Reads {@link #LOOP} and {@link #REPLAYS}. */
    public static Playback automaticPlayback(Section section, double gapSeconds) {
        section.require(
                !section.has(LOOP) || !section.has(REPLAYS),
                REPLAYS,
                "a loop can be played any number of times, so it takes no replays");
        return new Playback(
                Playback.Mode.AUTOMATIC,
                gapSeconds,
                section.find(LOOP).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                section.get(REPLAYS),
                Optional.empty());
    }

    /** Reads {@link #LABELS}, of which there must be as many as there are defaults. */
    public static List<String> labels(Section section, List<String> defaults) {
        List<String> labels = section.find(LABELS).orElse(defaults);
        section.require(
                labels.size() == defaults.size(),
                LABELS,
                "this task has {} intervals to label, not {}",
                defaults.size(),
                labels.size());
        return labels;
    }

    public static List<String> answers(Section section, List<String> defaults, int count) {
        List<String> answers = section.find(ANSWERS).orElse(defaults);
        section.require(answers.size() == count, ANSWERS, "this task needs {} answers, not {}", count, answers.size());
        return answers;
    }
}
