package org.tragus.protocols.session.trial;

import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.procedure.Variable;

/**
 * One procedure on one condition, or one selection.
 *
 * @param number from 1, over the whole session
 * @param repeat from 1, among the block's runs of this condition
 * @param variable empty without a procedure
 * @param stimulus in words
 */
public record Run(
        int number,
        Block block,
        Map<String, String> levels,
        int repeat,
        Optional<Variable> variable,
        String stimulus) {}
