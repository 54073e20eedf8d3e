package org.tragus.protocols.task;

import java.util.List;
import org.tragus.stimuli.dsp.RandomStream;

/** The logic of a task with right and wrong answers, apart from its words and timing. */
public interface Paradigm {
    /** One way that a trial can be, with the index of its right answer. */
    record Layout(List<Role> intervals, int expected) {}

    /** The task's type, as a protocol writes it. */
    String name();

    /** Every way that a trial can be. All are equally likely. */
    List<Layout> layouts();

    default Layout draw(RandomStream random) {
        List<Layout> layouts = layouts();
        return layouts.get(random.nextInt(layouts.size()));
    }

    default int intervals() {
        return layouts().get(0).intervals().size();
    }

    default int answers() {
        return (int) layouts().stream().map(Layout::expected).distinct().count();
    }

    default double guessRate() {
        return 1.0 / answers();
    }

    default boolean usesBothSigns() {
        return layouts().stream().anyMatch(layout -> layout.intervals().contains(Role.NEGATIVE_TARGET));
    }
}
