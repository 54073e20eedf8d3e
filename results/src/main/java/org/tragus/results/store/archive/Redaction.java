package org.tragus.results.store.archive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tragus.protocols.task.form.FormField;
import org.tragus.protocols.task.form.FormFormat;
import org.tragus.results.store.input.StoredPath;
import org.tragus.results.store.sql.Sql;

/** Takes IDs and typed text out of an archive's copy of a database, in a way that leaves its sessions replayable. */
final class Redaction {
    static final String LEFT_OUT = "(left out)";

    /** Columns whose values are the program's own words and numbers, or which a replay reads as they are. */
    private static final Set<String> KEPT = Set.of(
            "uuid",
            "random_algorithm",
            "protocol_text",
            "program_version",
            "java_version",
            "status",
            "kind",
            "task",
            "unit",
            "scale",
            "harder",
            "intervals",
            "roves_db",
            "response_code",
            "sittings.level",
            "parts.answer");
    /** Tables whose paths {@link ArchiveCopy} rewrites for each session. */
    private static final Set<String> PATH_TABLES =
            Set.of("inputs", "parameters", "archived_inputs", "archived_requests");

    private static final Set<String> TYPED = Set.of("excluded", "attributes.value");
    private static final String NUMBER_OR_QUANTITY =
            "[+-]?\\d{1,6}([.,]\\d+)? ?(|[mcµu]?[ms]|k?Hz|dB( [A-Z]+)?|deg|°|%|kg|years?)";

    private final Sql sql;

    Redaction(Sql sql) {
        this.sql = sql;
    }

    /** Removes typed text, and returns the names of the attributes that were removed. Numbers and files stay. */
    List<String> leaveOutFreeText() {
        sql.execute("UPDATE parts SET answer = ? WHERE kind = 'text' AND answer <> ''", LEFT_OUT);
        sql.execute("UPDATE sessions SET excluded = ? WHERE excluded IS NOT NULL", LEFT_OUT);
        sql.execute("UPDATE runs SET excluded = ? WHERE excluded IS NOT NULL", LEFT_OUT);
        sql.execute("UPDATE events SET detail = ?", LEFT_OUT);
        List<String> names = textAttributes();
        change("attributes", "value", "1", value -> isText(value) ? LEFT_OUT : value);
        rewriteForms();
        return names;
    }

    /** The attributes of which some value is neither a number nor a file. */
    List<String> textAttributes() {
        return sql
                .list("SELECT name, value FROM attributes", row -> Map.entry(row.getString(1), row.getString(2)))
                .stream()
                .filter(attribute -> isText(attribute.getValue()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** Goes through every text column of every table, so that a column added later is cleaned too. */
    void replaceIds(IdReplacer ids, Map<StoredPath, StoredPath> folders) {
        change("events", "detail", "kind IN ('note', 'exclusion')", text -> ids.typed(text, folders));
        change("parts", "answer", "kind = 'text'", text -> {
            String clean = ids.typed(text, folders);
            return clean.substring(0, Math.min(clean.length(), FormField.MAX_TEXT_LENGTH));
        });
        rewriteForms();
        for (List<String> found : sql.list(
                "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.type = 'TEXT'",
                row -> List.of(row.getString(1), row.getString(2)))) {
            String table = found.get(0);
            String column = found.get(1);
            List<String> names = List.of(column, table + "." + column);
            if (column.equals("subject")) {
                change(table, column, "1", ids::id);
            } else if (names.stream().anyMatch(TYPED::contains)) {
                change(table, column, "1", text -> text.matches(NUMBER_OR_QUANTITY) ? text : ids.typed(text, folders));
            } else if (!PATH_TABLES.contains(table)
                    && names.stream().noneMatch(KEPT::contains)
                    && !column.matches(".*_(utc|sha256)")) {
                change(table, column, "1", text -> ids.text(text, folders));
            }
        }
        // The order of the imported rows would tell which code stands for the first ID of the lab's list.
        for (String table : List.of("subjects", "attributes")) {
            String columns = String.join(", ", sql.columns(table));
            sql.script("CREATE TEMP TABLE sorted AS SELECT * FROM " + table + " ORDER BY subject, rowid; DELETE FROM "
                    + table + "; INSERT INTO " + table + " (" + columns + ") SELECT " + columns
                    + " FROM sorted; DROP TABLE sorted");
        }
    }

    private static boolean isText(String value) {
        return !value.matches(NUMBER_OR_QUANTITY)
                && !value.equals(LEFT_OUT)
                && !value.matches("builtin:\\w+|none")
                && !StoredPath.of(value).isAbsolute();
    }

    /** A form's trial holds its answers twice more: as words, and encoded for a replay. */
    private void rewriteForms() {
        for (int[] trial : sql.list("SELECT DISTINCT session, trial FROM parts WHERE kind = 'text'", row ->
                new int[] {row.getInt(1), row.getInt(2)})) {
            Map<String, String> answers = new LinkedHashMap<>(sql.pairs(
                    "SELECT item, answer FROM parts WHERE session = ? AND trial = ? ORDER BY part",
                    trial[0],
                    trial[1]));
            sql.execute(
                    "UPDATE trials SET response = ?, response_code = ? WHERE session = ? AND trial = ?",
                    answers.entrySet().stream()
                            .map(answer -> answer.getKey() + "=" + answer.getValue())
                            .collect(Collectors.joining("; ")),
                    FormFormat.responseOf(List.copyOf(answers.values())).code(),
                    trial[0],
                    trial[1]);
        }
    }

    /** Changes a column in one pass over its table, however many different values it has. */
    private void change(String table, String column, String where, UnaryOperator<String> changed) {
        String name = quoted(column);
        List<Object[]> changes = sql
                .list(
                        "SELECT DISTINCT " + name + " FROM " + quoted(table) + " WHERE " + name + " IS NOT NULL AND "
                                + where,
                        row -> row.getString(1))
                .stream()
                .map(value -> new Object[] {value, changed.apply(value)})
                .filter(pair -> !pair[0].equals(pair[1]))
                .toList();
        if (!changes.isEmpty()) {
            sql.script("CREATE TEMP TABLE changes (before_change TEXT PRIMARY KEY, after_change TEXT)");
            sql.insertAll("changes", List.of("before_change", "after_change"), changes);
            sql.script("UPDATE " + quoted(table) + " SET " + name + " = after_change FROM changes WHERE " + name
                    + " = before_change AND " + where + "; DROP TABLE changes");
        }
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }
}
