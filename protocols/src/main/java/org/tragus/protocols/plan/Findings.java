package org.tragus.protocols.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.unit.Quantity;

/** What the earlier blocks of a session found, for later blocks to use. */
public interface Findings {
    /** The conditions picked in a selection block, by their places in it, in rising order. */
    List<Integer> chosen(String block);

    /** The mean threshold of a block's complete runs at these levels of its factors. */
    Optional<Quantity> threshold(String block, Map<String, String> levels);
}
