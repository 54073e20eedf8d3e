package org.tragus.protocols.format;

import java.util.List;
import java.util.Set;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.procedure.Scale;
import org.tragus.protocols.procedure.VariableKeys;
import org.tragus.protocols.task.Adjustment;
import org.tragus.protocols.task.PairedComparison;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Switching;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.render.live.ClipSwitcher;

/** The tasks in which the sound follows the subject: rating, paired comparison and adjustment. */
final class JudgementKeys {
    static final Key<String> COMPARE = Key.required("compare", ValueType.NAME);
    private static final Key<ClipSwitcher.Fade> SWITCHING =
            Key.optional("switching", ValueType.oneOf(ClipSwitcher.Fade.class));
    private static final List<Key<?>> SHARED = List.of(TaskKeys.QUESTION, TaskKeys.LOOP, SWITCHING);

    private static final List<String> USUAL_LABELS = List.of("Bad", "Poor", "Fair", "Good", "Excellent");
    private static final Key<String> NAME = Key.required("name", ValueType.NAME);
    private static final Key<List<String>> SCALE_LABELS = Key.optional(
            "labels",
            ValueType.TEXT.list().that(labels -> labels.size() >= 2 && labels.size() <= 7, "a list of 2 to 7"));
    private static final Key<List<Rating.Quality>> SCALES = Key.optional(
            "scales",
            Section.type("a scale", List.of(NAME, TaskKeys.QUESTION, SCALE_LABELS))
                    .then(JudgementKeys::quality)
                    .nonEmptyList()
                    .that(scales -> scales.size() <= 3, "at most 3 scales; rate on more in another block")
                    .that(
                            scales -> scales.stream()
                                            .map(Rating.Quality::name)
                                            .distinct()
                                            .count()
                                    == scales.size(),
                            "scales with different names"));
    private static final Key<Boolean> REFERENCE = Key.optional("reference", ValueType.FLAG);
    private static final Key<Boolean> HIDDEN_REFERENCE = Key.optional("hidden-reference", ValueType.FLAG);
    private static final Key<List<Double>> ANCHORS = Key.optional(
            "anchors",
            ValueType.HERTZ
                    .that(hz -> hz >= 100 && hz <= 16_000, "from 100 Hz to 16 kHz")
                    .list()
                    .that(cutoffs -> Set.copyOf(cutoffs).size() == cutoffs.size(), "different from each other"));

    private static final Key<PairedComparison.Format> TOURNAMENT =
            Key.optional("tournament", ValueType.oneOf(PairedComparison.Format.class));
    private static final Key<Integer> GAMES = Key.optional("games", ValueType.whole(1, 99));

    private static final Key<Integer> STEPS = Key.optional("steps", ValueType.whole(10, 1000));
    private static final Key<Integer> TRIALS = Key.optional("trials", ValueType.whole(1, 1000));

    /** Each is told whether the block has a target. */
    static final List<TypeRegistry.Entry<Boolean, Task>> ENTRIES = List.of(
            new TypeRegistry.Entry<>(
                    "rating",
                    Key.all(SHARED, COMPARE, SCALES, REFERENCE, HIDDEN_REFERENCE, ANCHORS),
                    JudgementKeys::rating),
            new TypeRegistry.Entry<>(
                    "paired-comparison", Key.all(SHARED, COMPARE, TOURNAMENT, GAMES), JudgementKeys::pairs),
            new TypeRegistry.Entry<>(
                    "adjustment",
                    Key.all(
                            SHARED,
                            VariableKeys.VARIABLE,
                            VariableKeys.MIN,
                            VariableKeys.MAX,
                            VariableKeys.SCALE,
                            STEPS,
                            TRIALS,
                            TaskKeys.GAP,
                            TaskKeys.LABELS),
                    JudgementKeys::adjustment));

    private JudgementKeys() {}

    private static Rating.Quality quality(Section section) {
        return new Rating.Quality(
                section.get(NAME),
                section.find(TaskKeys.QUESTION).orElse(section.get(NAME)),
                section.find(SCALE_LABELS).orElse(USUAL_LABELS));
    }

    private static Task rating(Section section, boolean targeted) {
        Rating.References references = new Rating.References(
                section.find(REFERENCE).orElse(targeted),
                section.find(HIDDEN_REFERENCE).orElse(false),
                section.find(ANCHORS).orElse(List.of()));
        section.require(
                targeted || !references.any(),
                references.open() ? REFERENCE : references.hidden() ? HIDDEN_REFERENCE : ANCHORS,
                "the block's stimulus is the reference, so the block needs a target that says how the rated sounds differ from it");
        return new Rating(
                prompt(section, "Listen to each sound, and rate it.", List.of("")),
                section.get(COMPARE),
                section.find(SCALES).orElse(List.of(new Rating.Quality("quality", "Quality", USUAL_LABELS))),
                references,
                targeted,
                switching(section));
    }

    private static Task pairs(Section section, boolean targeted) {
        PairedComparison.Format format = section.find(TOURNAMENT).orElse(PairedComparison.Format.ROUND_ROBIN);
        int games = section.find(GAMES).orElse(1);
        section.require(
                format != PairedComparison.Format.KNOCK_OUT || games % 2 == 1,
                GAMES,
                "a knock-out needs an odd number of games, so that each pair has a winner");
        return new PairedComparison(
                prompt(section, "Which do you prefer?", List.of("")),
                section.get(COMPARE),
                format,
                games,
                targeted,
                switching(section));
    }

    private static Task adjustment(Section section, boolean targeted) {
        return new Adjustment(
                prompt(
                        section,
                        targeted ? "Turn the knob until B is like A." : "Turn the knob until the sound is right.",
                        TaskKeys.labels(section, targeted ? List.of("A", "B") : List.of(""))),
                VariableKeys.read(section, Scale.LINEAR),
                section.find(STEPS).orElse(200),
                section.find(TRIALS).orElse(1),
                section.find(TaskKeys.GAP).orElse(TaskKeys.USUAL_GAP_SECONDS),
                targeted,
                switching(section));
    }

    private static Prompt prompt(Section section, String usual, List<String> lights) {
        return new Prompt(section.find(TaskKeys.QUESTION).orElse(usual), lights, List.of());
    }

    private static Switching switching(Section section) {
        return new Switching(
                section.find(SWITCHING).orElse(ClipSwitcher.Fade.CROSSFADE),
                section.find(TaskKeys.LOOP).orElse(TaskKeys.USUAL_GAP_SECONDS));
    }
}
