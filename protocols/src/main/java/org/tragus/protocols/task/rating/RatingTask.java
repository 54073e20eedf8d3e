package org.tragus.protocols.task.rating;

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
import org.tragus.protocols.task.rating.RatingFormat.RatingScale;
import org.tragus.stimuli.input.Numbers;

/** The keys of the task {@code rating}. */
public final class RatingTask {
    private static final double SECONDS_PER_RATING = 8;

    private static final Key<String> SCALE_NAME = Key.required("name", ValueType.NAME, "The scale's name in results.");
    private static final Key<String> SCALE_QUESTION =
            Key.withDerivedDefault("question", ValueType.TEXT, "its name", "The heading of the scale.");
    private static final Key<List<String>> SCALE_LABELS = Key.withDefault(
            "labels",
            ValueType.TEXT.list().that(labels -> labels.size() >= 2 && labels.size() <= 7, "a list of 2 to 7"),
            "[Bad, Poor, Fair, Good, Excellent]",
            "Two labels mark the ends of the scale, and more mark equal bands.");
    private static final Key<List<RatingScale>> SCALES = Key.withDefault(
            "scales",
            Section.type("a scale", List.of(SCALE_NAME, SCALE_QUESTION, SCALE_LABELS))
                    .then(RatingTask::readScale)
                    .nonEmptyList()
                    .that(scales -> scales.size() <= 3, "at most 3 scales; rate on more in another block")
                    .that(
                            scales -> scales.stream()
                                            .map(RatingScale::name)
                                            .distinct()
                                            .count()
                                    == scales.size(),
                            "scales with different names"),
            "[{name: quality, question: Quality}]",
            "The scales on which each sound is rated, from 0 to 100.");
    private static final Key<String> QUESTION = TaskKeys.QUESTION.defaultingTo("Listen to each sound, and rate it.");
    private static final Key<Boolean> REFERENCE = Key.withDerivedDefault(
            "reference", ValueType.FLAG, "true if there is a target", "Offers a button that plays the reference.");
    private static final Key<Boolean> HIDDEN_REFERENCE = Key.withDefault(
            "hidden-reference", ValueType.FLAG, "false", "Puts the reference among the rated sounds too.");
    private static final Key<List<Double>> ANCHORS = Key.optional(
            "anchors",
            ValueType.HERTZ
                    .that(hz -> hz >= 100 && hz <= 16_000, "from 100 Hz to 16 kHz")
                    .list()
                    .that(cutoffs -> Set.copyOf(cutoffs).size() == cutoffs.size(), "different from each other"),
            "The cut-offs of low-passed copies of the reference, which are rated too.");

    public static final TypeRegistry.Entry<Boolean, Task> TYPE = new TypeRegistry.Entry<>(
            "rating",
            TaskKeys.ofSwitchedTask(QUESTION, TaskKeys.COMPARE, SCALES, REFERENCE, HIDDEN_REFERENCE, ANCHORS),
            RatingTask::read);

    private RatingTask() {}

    /** An anchor's label in results. */
    public static String anchorName(double cutoffHz) {
        return "anchor-" + Numbers.significant(cutoffHz, 6) + "hz";
    }

    private static RatingScale readScale(Section section) {
        String name = section.get(SCALE_NAME);
        return new RatingScale(name, section.find(SCALE_QUESTION).orElse(name), section.get(SCALE_LABELS));
    }

    private static Task read(Section section, boolean hasTarget) {
        RatingParadigm.References references = new RatingParadigm.References(
                section.find(REFERENCE).orElse(hasTarget),
                section.get(HIDDEN_REFERENCE),
                section.find(ANCHORS).orElse(List.of()));
        section.require(
                hasTarget || !references.any(),
                references.open() ? REFERENCE : references.hidden() ? HIDDEN_REFERENCE : ANCHORS,
                "the block's stimulus is the reference, so the block needs a target that says how the rated sounds differ from it");
        String factor = section.get(TaskKeys.COMPARE);
        List<RatingScale> scales = section.get(SCALES);
        String summary = "the levels of " + factor + " are rated on "
                + scales.stream().map(RatingScale::name).collect(Collectors.joining(" and "))
                + (references.open() ? "; open reference" : "") + (references.hidden() ? "; hidden reference" : "")
                + references.anchorsHz().stream()
                        .map(hz -> Numbers.fill("; anchor at {} Hz", hz))
                        .collect(Collectors.joining());
        return new Task(
                TYPE.name(),
                summary,
                new Prompt(section.get(QUESTION), List.of(""), List.of()),
                new RatingParadigm(factor, references, hasTarget, TaskKeys.switchedPlayback(section, 0)),
                new RatingFormat(scales, references.open()),
                Optional.empty(),
                SECONDS_PER_RATING * scales.size(),
                Set.of());
    }
}
