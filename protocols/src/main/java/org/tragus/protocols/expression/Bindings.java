package org.tragus.protocols.expression;

import java.util.Map;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Problems;

/**
 * The values that expressions are evaluated with.
 *
 * @param values the value of each {@code $name} that changes from trial to trial
 * @param problems collects the mistakes that these values lead to, such as a frequency above the Nyquist frequency
 */
public record Bindings(Map<String, Quantity> values, Problems problems) {}
