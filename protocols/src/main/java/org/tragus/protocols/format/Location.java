package org.tragus.protocols.format;

/** A place in a file, counted from 1; or a flag on the command line, with line 0. */
record Location(String source, int line, int column) {
    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line + ":" + column;
    }
}
