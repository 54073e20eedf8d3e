package org.tragus.protocols.factor;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.sheet.Labels;
import org.tragus.protocols.yaml.YamlNode;

/** Conditions from a table: a row for each, and a column for each factor. */
public final class ConditionTable {
    /** The one key among a block's conditions that is not a factor. It takes a file's name, or rows that are written out. */
    static final String KEY = "table";

    public static final ValueType<YamlNode.Mapping> CONDITIONS = ValueType.of(
            new ValueShape.Either(new ValueShape.Named(ValueShape.Plain.ANY), ValueShape.Plain.TEXT),
            ConditionTable::conditions);

    private ConditionTable() {}

    public static boolean isTable(YamlNode.Pair factor) {
        return factor.key().text().equalsIgnoreCase(KEY);
    }

    /** The conditions with any file replaced by its rows. The header is the first row that holds a {@code used} name. */
    public static YamlNode.Mapping loaded(YamlNode.Mapping conditions, Set<String> used, Scope scope) {
        return new YamlNode.Mapping(
                conditions.pairs().stream()
                        .map(factor -> isTable(factor) && scope.resolve(factor.value()) instanceof YamlNode.Scalar
                                ? new YamlNode.Pair(factor.key(), scope.read(factor.value(), ConditionFile.rows(used)))
                                : factor)
                        .toList(),
                conditions.location());
    }

    /** Each row's cells, by their factors. */
    static List<YamlNode.Mapping> rows(YamlNode.Pair table, Scope scope) {
        List<YamlNode.Mapping> rows = scope.read(scope.expand(table.value()), ValueType.MAPPING.nonEmptyList());
        Set<String> seen = new HashSet<>();
        for (YamlNode.Mapping row : rows) {
            if (!row.keys().equals(rows.get(0).keys())) {
                throw scope.problems()
                        .fail(
                                row.location(),
                                "each row needs the same keys as the first, in its order: "
                                        + String.join(", ", rows.get(0).keys()));
            }
            if (!seen.add(row.written(YamlNode.Scalar::text))) {
                scope.problems().error(row.location(), "this row is there twice; use repeat for more runs");
            }
        }
        for (int column = 0; column < rows.get(0).pairs().size(); column++) {
            int at = column;
            Labels.warnOfLookalikes(
                    rows.stream().map(row -> row.pairs().get(at).value()).toList(),
                    cell -> cell.written(YamlNode.Scalar::text),
                    (cell, warning) -> scope.problems().warn(cell.location(), warning));
        }
        return rows;
    }

    /** A file's name on its own stands for conditions that are only that table. */
    private static YamlNode.Mapping conditions(YamlNode node, Scope scope) {
        return node instanceof YamlNode.Scalar file
                        && file.text().matches("(?is).*\\.(csv|tsv|txt|xls[xmb]?|ods)(#\\p{Alpha}+=.*)?")
                ? new YamlNode.Mapping(List.of(new YamlNode.Pair(file.withText(KEY), file)), file.location())
                : ValueType.MAPPING.read(node, scope);
    }
}
