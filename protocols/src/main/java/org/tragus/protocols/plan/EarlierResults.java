package org.tragus.protocols.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.unit.Quantity;

/** What the earlier blocks of a session found, for later blocks to use. */
public interface EarlierResults {
    /** The levels that were picked in a selection, or the one that won the tournaments which agree with these levels. */
    List<String> chosen(String block, Map<String, String> levels);

    /** The mean threshold of a block's complete runs at these levels of its factors. */
    Optional<Quantity> threshold(String block, Map<String, String> levels);
}
