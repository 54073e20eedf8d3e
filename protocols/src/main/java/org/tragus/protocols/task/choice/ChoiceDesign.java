package org.tragus.protocols.task.choice;

import static org.tragus.protocols.task.Role.NEGATIVE_TARGET;
import static org.tragus.protocols.task.Role.REFERENCE;
import static org.tragus.protocols.task.Role.TARGET;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tragus.protocols.task.Layout;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.SimulatedSubject.DecisionRule;

/**
 * The logic of a forced choice, apart from its words and timing.
 *
 * @param layouts every way that a trial can be, each with its right answer
 * @param answers the number of answers
 * @param group present for a category, whose block has no target and whose conditions results pool under this name
 */
record ChoiceDesign(List<Layout> layouts, int answers, DecisionRule rule, Optional<String> group) {
    /** The reference, then the target with a random sign. The first answer is right for the negative sign. */
    static final ChoiceDesign DIRECTION =
            twoAnswers(DecisionRule.WHICH_WAY, layout(0, REFERENCE, NEGATIVE_TARGET), layout(1, REFERENCE, TARGET));

    /** Reference and target in random order, then one of them again. */
    static final ChoiceDesign ABX = twoAnswers(
            DecisionRule.MATCH_LAST,
            layout(0, REFERENCE, TARGET, REFERENCE),
            layout(1, REFERENCE, TARGET, TARGET),
            layout(0, TARGET, REFERENCE, TARGET),
            layout(1, TARGET, REFERENCE, REFERENCE));

    /** Two intervals, in all four pairings. The first answer is right when they are the same. */
    static final ChoiceDesign SAME_DIFFERENT = twoAnswers(
            DecisionRule.SAME_DIFFERENT,
            layout(0, REFERENCE, REFERENCE),
            layout(1, REFERENCE, TARGET),
            layout(1, TARGET, REFERENCE),
            layout(0, TARGET, TARGET));

    /** One interval, which holds the target half the time. The first answer is right when it does. */
    static final ChoiceDesign YES_NO = twoAnswers(DecisionRule.YES_NO, layout(0, TARGET), layout(1, REFERENCE));

    /** One of {@code count} intervals holds the target, and the others the reference. */
    static ChoiceDesign whichInterval(int count) {
        List<Layout> layouts = IntStream.range(0, count)
                .mapToObj(target -> new Layout(
                        IntStream.range(0, count)
                                .mapToObj(i -> i == target ? TARGET : REFERENCE)
                                .toList(),
                        target))
                .toList();
        return new ChoiceDesign(layouts, count, DecisionRule.WHICH_INTERVAL, Optional.empty());
    }

    /** One sound, for which the condition says which answer is right. */
    static ChoiceDesign category(int answers, int correct, String group) {
        return new ChoiceDesign(List.of(layout(correct, TARGET)), answers, DecisionRule.NAMED_SIDE, Optional.of(group));
    }

    private static ChoiceDesign twoAnswers(DecisionRule rule, Layout... layouts) {
        return new ChoiceDesign(List.of(layouts), 2, rule, Optional.empty());
    }

    private static Layout layout(int expected, Role... intervals) {
        return new Layout(List.of(intervals), expected);
    }
}
