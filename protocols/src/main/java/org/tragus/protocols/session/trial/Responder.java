package org.tragus.protocols.session.trial;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tragus.stimuli.render.RenderedTrial;

/** The listener's job of answering. Any method may throw {@link SessionStoppedException}. */
public interface Responder {
    /**
     * Answers, or asks for a sound if {@code mayPlay}. It is called whenever nothing is sounding.
     *
     * @param heard gives each clip's samples, as a head that faces ahead hears them
     */
    SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay);

    /** A person nods to the head tracker, goes home between sittings, and can call the experimenter. */
    default boolean isPerson() {
        return false;
    }

    /** Present for someone whose headphones are to be checked. It waits for the answer to the announced question. */
    default Optional<Supplier<Answer>> headphoneCheckAnswers() {
        return Optional.empty();
    }
}
