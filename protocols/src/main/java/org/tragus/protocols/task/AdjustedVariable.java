package org.tragus.protocols.task;

import org.tragus.protocols.procedure.Variable;

/** A variable that the subject sets, in {@code steps} equal steps on its scale between its bounds. */
public record AdjustedVariable(Variable variable, int steps) {
    public double valueAt(int step) {
        return variable.atStep(step, steps);
    }

    public int stepNearest(double value) {
        double low = variable.scale().toAxis(variable.min());
        double span = variable.scale().toAxis(variable.max()) - low;
        return (int) Math.round(steps * (variable.scale().toAxis(variable.bounded(value)) - low) / span);
    }

    /** The response to an adjustment is the step that was confirmed, which is also the index of its clip. */
    public int stepOf(Response response) {
        return Integer.parseInt(response.code());
    }
}
