package org.tragus.protocols.session.trial;

import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.procedure.Variable;

/**
 * The trials that give one result: a procedure on one condition, or one pass of a task over the conditions that it compares.
 *
 * @param number from 1, over the whole session
 * @param repeat from 1, among the block's runs of this condition
 * @param variable what the procedure or the subject varies, if anything
 * @param stimulus a description of the stimulus, for results
 */
public record Run(
        int number,
        Block block,
        Map<String, String> levels,
        int repeat,
        Optional<Variable> variable,
        String stimulus) {}
