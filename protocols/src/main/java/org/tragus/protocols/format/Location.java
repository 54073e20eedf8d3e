package org.tragus.protocols.format;

import java.util.Optional;

/** A place in a file, counted from 1; or a flag on the command line, with line 0. In a table, the column counts cells. */
record Location(String source, int line, int column, Optional<Excerpt> excerpt) {
    Location(String source, int line, int column) {
        this(source, line, column, Optional.empty());
    }

    /** The same place, with the text to show under an error there. */
    Location showing(Excerpt text) {
        return new Location(source, line, column, Optional.of(text));
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line + ":" + column;
    }
}
