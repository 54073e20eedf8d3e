package org.tragus.results.store.sql;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** One new row, with each value under its column's name. A column that is not set stays null. */
public final class Insert {
    private final Sql sql;
    private final String table;
    private final Map<String, Object> values = new LinkedHashMap<>();

    Insert(Sql sql, String table) {
        this.sql = sql;
        this.table = table;
    }

    /** An empty optional is stored as null. */
    public Insert set(String column, Object value) {
        values.put(column, value);
        return this;
    }

    public void execute() {
        sql.execute(statement(table, values.keySet()), values.values().toArray());
    }

    static String statement(String table, Collection<String> columns) {
        return "INSERT INTO " + table + " (" + String.join(", ", columns) + ") VALUES (?"
                + ", ?".repeat(columns.size() - 1) + ")";
    }
}
