package org.tragus.results.store;

import java.util.LinkedHashMap;
import java.util.Map;

/** One new row, with each value under its column's name. A column that is not set stays null. */
final class Insert {
    private final Sql sql;
    private final String table;
    private final Map<String, Object> values = new LinkedHashMap<>();

    Insert(Sql sql, String table) {
        this.sql = sql;
        this.table = table;
    }

    /** An empty optional is stored as null. */
    Insert set(String column, Object value) {
        values.put(column, value);
        return this;
    }

    void execute() {
        sql.execute(
                "INSERT INTO " + table + " (" + String.join(", ", values.keySet()) + ") VALUES (?"
                        + ", ?".repeat(values.size() - 1) + ")",
                values.values().toArray());
    }
}
