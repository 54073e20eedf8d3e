package org.tragus.protocols.procedure;

import java.util.List;
import org.tragus.stimuli.dsp.RandomStream;

/** A procedure with all its settings, from which any number of runs can begin. */
public interface ProcedureSettings {
    Variable variable();

    Procedure begin(RandomStream random);

    /** The proportion correct at the threshold that it estimates. */
    double aim();

    /** How many trials a run usually takes. */
    int expectedTrials();

    int mostTrials();

    /** A few values around the start, as close together as a run comes to present them, in rising order. */
    List<Double> finestSteps();

    /** A few words for a plan, such as "2-down 1-up staircase". */
    String summary();
}
