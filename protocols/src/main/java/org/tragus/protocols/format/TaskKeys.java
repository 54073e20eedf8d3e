package org.tragus.protocols.format;

import java.util.List;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;

/** The keys that several kinds of task share. */
final class TaskKeys {
    static final double USUAL_GAP_SECONDS = 0.3;
    static final Key<String> QUESTION = Key.optional("question", ValueType.TEXT);
    static final ValueType<List<String>> DIFFERENT_WORDS =
            ValueType.TEXT.list().that(words -> Set.copyOf(words).size() == words.size(), "different from each other");
    static final Key<List<String>> ANSWERS = Key.optional("answers", DIFFERENT_WORDS);
    static final Key<List<String>> LABELS = Key.optional("labels", ValueType.TEXT.list());
    static final Key<Double> GAP = Key.optional("gap", ValueType.DURATION);
    static final Key<Double> LOOP = Key.optional("loop", ValueType.DURATION);

    private TaskKeys() {}

    static List<String> labels(Section section, List<String> usual) {
        List<String> labels = section.find(LABELS).orElse(usual);
        section.require(
                labels.size() == usual.size(),
                LABELS,
                "this task has {} intervals to label, not {}",
                usual.size(),
                labels.size());
        return labels;
    }

    static List<String> answers(Section section, List<String> usual, int count) {
        List<String> answers = section.find(ANSWERS).orElse(usual);
        section.require(answers.size() == count, ANSWERS, "this task needs {} answers, not {}", count, answers.size());
        return answers;
    }
}
