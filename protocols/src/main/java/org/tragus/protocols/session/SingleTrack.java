package org.tragus.protocols.session;

import java.util.Optional;
import java.util.function.IntFunction;

/** A run of one trial that is neither right nor wrong. */
record SingleTrack(IntFunction<Trial> maker) implements RunController {
    @Override
    public Trial trial(int number) {
        return maker.apply(number);
    }

    @Override
    public Outcome answer(Trial trial, Response response) {
        return new Outcome(Optional.empty(), true, Optional.empty(), Optional.empty());
    }

    @Override
    public int answered() {
        return 0;
    }
}
