package org.tragus.protocols.procedure;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.dsp.RandomStream;

/** A procedure with all its settings, from which any number of runs can begin. */
public interface ProcedureSettings {
    Variable variable();

    /** Begins a run, which must draw random numbers from no other source than {@code random}. */
    Procedure begin(RandomStream random);

    /** The proportion correct at the threshold that the procedure estimates. */
    double targetProportion();

    /** The number of trials that a run usually takes. */
    int expectedTrials();

    int maxTrials();

    /** Neighbouring values that a run can present, in rising order. The audit checks that each of them gives other samples than the last. */
    List<Double> finestSteps();

    /** The only values that a run presents. It is empty if a run may present any value within the bounds. */
    default Optional<List<Double>> fixedValues() {
        return Optional.empty();
    }

    /**
     * A short description for the plan and the stored run, such as "2-down 1-up staircase". It must begin with
     * "constant" exactly if there are {@link #fixedValues}, because analyses of stored runs have no other sign of that.
     */
    String summary();
}
