package org.tragus.protocols.yaml;

import java.util.Optional;

/** A place in a file, counted from 1; or a flag on the command line, with line 0. In a table, the column counts cells. */
public record Location(String source, int line, int column, Optional<Excerpt> excerpt) {
    public Location(String source, int line, int column) {
        this(source, line, column, Optional.empty());
    }

    /** The same place, with the text to show under an error there. */
    public Location showing(Excerpt text) {
        return new Location(source, line, column, Optional.of(text));
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line + ":" + column;
    }
}
