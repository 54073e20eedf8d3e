package org.tragus.results.table;

import java.util.Collection;
import java.util.List;

/** The name that a column asks for, and its description in the codebook. */
public record Heading(String name, Kind kind, String description) {
    /** The prefix that a column gets when it gives up its name to a factor. */
    public static final String COLUMN_PREFIX = "tragus_";

    private static final String FACTOR_PREFIX = "factor_";

    /** Decides which column is renamed when a protocol's factor has the name of another column. */
    public enum Kind {
        /** The levels of a factor. */
        FACTOR,
        /** A column that keeps its name, so that the factor's column is renamed. */
        FIXED,
        /** A column that is renamed, so that adding it to a table changes nothing for existing protocols. */
        YIELDING
    }

    public static Heading factor(String name) {
        return new Heading(
                name, Kind.FACTOR, "A factor of the protocol: its level in this row, or empty in a block without it.");
    }

    /**
     * Gives each column its final name. This is the one place where clashes between names are settled.
     *
     * @param factors all factors in the database, so that a yielding column has the same name under every filter
     */
    static List<String> resolve(List<Heading> header, Collection<String> factors) {
        return header.stream()
                .map(heading -> heading.nameAmong(header, factors))
                .toList();
    }

    private String nameAmong(List<Heading> header, Collection<String> factors) {
        String free = name;
        if (kind == Kind.YIELDING) {
            // Letter case is ignored, because SPSS and SQL ignore it.
            while (factors.stream().anyMatch(free::equalsIgnoreCase)) {
                free = COLUMN_PREFIX + free;
            }
        } else if (kind == Kind.FACTOR && contains(header, name, Kind.FIXED)) {
            do {
                free = FACTOR_PREFIX + free;
            } while (contains(header, free, Kind.FACTOR));
        }
        return free;
    }

    private static boolean contains(List<Heading> header, String name, Kind kind) {
        return header.stream().anyMatch(other -> other.kind == kind && other.name.equals(name));
    }
}
