package org.tragus.protocols.procedure;

/** Adapts a procedure that is defined only for correct and wrong responses to scored observations. */
public interface BinaryProcedure extends Procedure {
    Procedure afterResponse(boolean correct);

    /** Refuses a partial score, because rounding it would move the point that the procedure converges on. */
    @Override
    default Procedure after(Observation observation) {
        double score = observation.score();
        if (score != 0 && score != 1) {
            throw new IllegalArgumentException("This procedure needs a score of 0 or 1, but was given " + score);
        }
        return afterResponse(score == 1);
    }
}
