package org.tragus.protocols.task;

/** A format whose answer is one of several things, stored as its index from 0. */
public interface IndexFormat extends ResponseFormat<Integer> {
    /** The number of things to choose from. */
    int count();

    @Override
    default Response encode(Integer index) {
        return Response.of(index);
    }

    @Override
    default Integer decode(Response response) {
        return Integer.valueOf(response.code());
    }

    @Override
    default boolean isValid(Integer index, TrialStimuli trial) {
        return index >= 0 && index < count();
    }
}
