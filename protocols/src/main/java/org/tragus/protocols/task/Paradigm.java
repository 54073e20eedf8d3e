package org.tragus.protocols.task;

/** What a task plays, and how its trials follow one another. It knows nothing of how a response is given or scored. */
public interface Paradigm {
    Playback playback();

    StimulusUse stimulusUse();

    RunDesign runDesign();

    /** The number of trials expected in a run of this many conditions, without a procedure. */
    int trials(int conditions);

    /** The expected length of a trial, given the length of one of its sounds and the time for one answer. */
    double trialSeconds(int conditions, double soundSeconds, double answerSeconds);

    /** Refuses a block that this paradigm cannot run. It is called for the conditions of each run. */
    void check(BlockCheck block);

    RunController begin(RunContext run);
}
