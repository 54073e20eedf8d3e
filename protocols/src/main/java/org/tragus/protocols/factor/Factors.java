package org.tragus.protocols.factor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.sheet.Labels;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;

/** Crosses a block's {@code conditions} into one scope for each combination of levels. */
public final class Factors {
    static final int MAX_CONDITIONS = 2000;

    /**
     * The columns of release 0.1.0, which no factor may be named after. This list never grows: a later column is
     * renamed when a factor has its name.
     */
    static final Set<String> RESERVED = Set.of(
            "subject",
            "protocol",
            "session",
            "trial",
            "block",
            "run",
            "repeat",
            "variable",
            "threshold",
            "unit",
            "sd",
            "sd_log10",
            "trials",
            "status",
            "listener",
            "value",
            "expected",
            "response",
            "correct",
            "response_ms",
            "time_utc",
            "audio_sha256",
            "catch",
            "training",
            "replays",
            "mirrored",
            "spoilt",
            "group",
            "mean",
            "median",
            "n",
            "n_unfinished",
            "n_at_limit",
            "n_not_converged",
            "outlier",
            "count",
            "proportion",
            "target_azimuth_deg",
            "target_elevation_deg",
            "response_azimuth_deg",
            "response_elevation_deg",
            "options",
            "rated",
            "rated_kind",
            "screen_position",
            "rating_scale",
            "rating",
            "compared",
            "wins",
            "games",
            "winner");

    private static final ValueType<String> NAME = ValueType.NAME.that(
            name -> !RESERVED.contains(name.toLowerCase(Locale.ROOT)),
            "renamed, because the exported tables already have a column of that name");

    /** One level of a factor. The references in its {@code value} have been replaced. */
    public record Level(String label, YamlNode value) {
        /** The level as it could be written in a list of levels. */
        YamlNode written() {
            return (value instanceof YamlNode.Mapping mapping
                            ? mapping.get("name").isEmpty()
                            : !(value instanceof YamlNode.Scalar scalar
                                    && scalar.text().strip().equals(label)))
                    ? new YamlNode.Mapping(
                            List.of(new YamlNode.Pair(
                                    new YamlNode.Scalar(label, value.location(), Path.of("")), value)),
                            value.location())
                    : value;
        }
    }

    private Factors() {}

    /**
     * Gives a scope for each condition. The first factor changes slowest, and later ones may take their levels from earlier
     * ones. A factor that cannot be read leaves its name unusable.
     */
    public static List<Scope> cross(YamlNode.Mapping conditions, Scope scope) {
        List<Scope> crossed = List.of(scope);
        for (YamlNode.Pair factor : conditions.pairs()) {
            String name = factor.key().text();
            List<Scope> longer = new ArrayList<>();
            for (Scope partial : crossed) {
                longer.addAll(
                        ConditionTable.isTable(factor)
                                ? rows(factor, partial)
                                : Problems.attempt(() -> levels(factor, partial).stream()
                                                .map(level -> partial.withLevel(name, level.label(), level.value()))
                                                .toList())
                                        .orElseGet(() -> List.of(partial.with(name, Optional.empty()))));
                if (longer.size() > MAX_CONDITIONS) {
                    throw scope.problems()
                            .fail(
                                    factor.key().location(),
                                    "crossing the factors passes the limit of " + MAX_CONDITIONS + " conditions");
                }
            }
            crossed = longer;
        }
        return crossed;
    }

    /** Every level that a factor has in any condition. */
    public static List<Level> options(String factor, YamlNode.Mapping conditions, Scope scope) {
        Map<String, Level> levels = new LinkedHashMap<>();
        for (Scope condition : cross(conditions, scope)) {
            levels.computeIfAbsent(
                    requireNonNull(condition.levels().get(factor)),
                    label -> new Level(
                            label, requireNonNull(condition.names().get(factor)).orElseThrow(ReportedException::new)));
        }
        return List.copyOf(levels.values());
    }

    private static List<Scope> rows(YamlNode.Pair table, Scope scope) {
        List<YamlNode.Mapping> rows = ConditionTable.rows(table, scope);
        Problems.each(
                rows.get(0).pairs(),
                cell -> scope.read(
                        cell.key(),
                        NAME.that(
                                name -> !scope.levels().containsKey(name),
                                "renamed, because the block has that factor already")));
        return rows.stream()
                .map(row -> {
                    Scope condition = scope;
                    for (YamlNode.Pair cell : row.pairs()) {
                        condition = condition.withLevel(
                                cell.key().text(), cell.value().written(YamlNode.Scalar::text), cell.value());
                    }
                    return condition;
                })
                .toList();
    }

    private static List<Level> levels(YamlNode.Pair factor, Scope scope) {
        scope.read(factor.key(), NAME);
        YamlNode written = scope.expand(factor.value());
        List<Level> levels;
        if (written instanceof YamlNode.Mapping named
                && named.get(HrtfLevels.KEY.name()).isPresent()) {
            levels = HrtfLevels.read(named, scope);
        } else if (written instanceof YamlNode.Mapping named) {
            levels = named.pairs().stream()
                    .map(pair -> new Level(pair.key().text(), pair.value()))
                    .toList();
        } else {
            levels = scope.read(written, ((ValueType<Level>) Factors::level).list());
        }
        if (levels.isEmpty()) {
            throw scope.problems().fail(written.location(), "a factor needs at least one level");
        }
        Set<String> seen = new HashSet<>();
        levels.stream()
                .filter(level -> !seen.add(level.label()))
                .forEach(level -> scope.problems()
                        .error(
                                level.value().location(),
                                "the level \"" + level.label() + "\" is listed twice; use repeat for more runs"));
        Labels.warnOfLookalikes(
                levels,
                Level::label,
                (level, warning) -> scope.problems().warn(level.value().location(), warning));
        return levels;
    }

    private static Level level(YamlNode node, Scope scope) {
        if (!(node instanceof YamlNode.Mapping mapping)) {
            return new Level(ValueType.TEXT.read(node, scope), node);
        }
        Optional<YamlNode> name = mapping.get("name");
        if (name.isPresent()) {
            return new Level(scope.read(name.get(), ValueType.TEXT), node);
        }
        BadInputException.require(
                mapping.pairs().size() == 1,
                "a level with several values needs the key \"name\", which stands for it in results");
        return new Level(
                mapping.pairs().get(0).key().text(), mapping.pairs().get(0).value());
    }
}
