package org.tragus.protocols.factor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.EarlierResults;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.Numbers;

/**
 * Resolves references to the results of earlier blocks: {@code $block.threshold}, {@code $block.winner}, and {@code
 * $block.factor} after a selection or a tournament.
 */
public final class EarlierBlocks {
    private static final String THRESHOLD = "threshold";
    private static final String WINNER = "winner";

    /** An earlier block ended without the threshold that a condition needs. */
    public static final class MissingResultException extends RuntimeException {}

    /** {@code options} are the levels of the factor that a selection or a tournament chooses from. */
    private record Earlier(Block block, List<Factors.Level> options) {}

    private final Map<String, Optional<Earlier>> blocks;

    EarlierBlocks(Map<String, Optional<Earlier>> blocks) {
        this.blocks = blocks;
    }

    public static EarlierBlocks none() {
        return new EarlierBlocks(Map.of());
    }

    /** Adds a block. It is empty if it could not be read or will not run, and then only its name is known. */
    public EarlierBlocks with(String name, Optional<Block> block, List<Factors.Level> options) {
        Map<String, Optional<Earlier>> more = new HashMap<>(blocks);
        more.put(name, block.map(found -> new Earlier(found, options)));
        return new EarlierBlocks(more);
    }

    public boolean has(String name) {
        return blocks.containsKey(name);
    }

    /** The blocks whose thresholds a part of the protocol uses. */
    public List<String> thresholdsIn(YamlNode node) {
        return node.scalars()
                .flatMap(scalar -> scalar.reference().stream())
                .filter(reference -> reference.endsWith("." + THRESHOLD))
                .map(reference -> reference.substring(0, reference.indexOf('.')))
                .filter(this::has)
                .distinct()
                .toList();
    }

    public static Optional<String> chosenFactor(Block block) {
        return block.selects()
                ? block.preview().get(0).levels().keySet().stream().findFirst()
                : block.task()
                        .runDesign()
                        .comparedFactor()
                        .filter(factor -> block.task().runDesign().findsWinner());
    }

    /** The number of possible winners that a later block must be checked with. */
    public int maxContestants() {
        return blocks.values().stream()
                .flatMap(Optional::stream)
                .filter(earlier -> !earlier.block().selects())
                .mapToInt(earlier -> earlier.options().size())
                .reduce(1, Math::max);
    }

    public BiFunction<YamlNode.Scalar, Scope, Optional<YamlNode>> resolver(EarlierResults results) {
        return (reference, scope) -> {
            List<String> parts = List.of(reference.reference().orElseThrow().split("\\.", 3));
            return blocks.containsKey(parts.get(0))
                    ? Optional.of(found(reference, parts, results, scope))
                    : Optional.empty();
        };
    }

    private YamlNode found(YamlNode.Scalar reference, List<String> parts, EarlierResults results, Scope scope) {
        String name = parts.get(0);
        Earlier earlier = earlier(name);
        Optional<String> factor = chosenFactor(earlier.block());
        if (factor.isEmpty() && earlier.block().preview().get(0).variable().isEmpty()) {
            throw scope.problems()
                    .fail(reference.location(), "block " + name + " finds no threshold, choice or winner to use");
        }
        boolean winner = earlier.block().task().runDesign().findsWinner()
                && parts.size() > 1
                && parts.get(1).equals(WINNER);
        if (!winner && !parts.equals(List.of(name, factor.orElse(THRESHOLD)))) {
            throw scope.problems()
                    .fail(
                            reference.location(),
                            Numbers.fill(
                                    "what block {} found is written ${}.{}",
                                    name,
                                    name,
                                    earlier.block().task().runDesign().findsWinner()
                                            ? WINNER
                                            : factor.orElse(THRESHOLD)));
        }
        if (factor.isEmpty()) {
            return reference.withText(results.threshold(name, sharedLevels(earlier, reference, scope))
                    .orElseThrow(MissingResultException::new)
                    .exact());
        }
        List<String> labels = results.chosen(name, scope.levels());
        List<Factors.Level> chosen = earlier.options().stream()
                .filter(level -> labels.contains(level.label()))
                .toList();
        if (chosen.isEmpty()) {
            throw new MissingResultException();
        }
        if (!winner) {
            return new YamlNode.Items(
                    chosen.stream().map(Factors.Level::written).toList(), reference.location());
        }
        return parts.size() == 2
                ? chosen.get(0).value()
                : scope.with(WINNER, Optional.of(chosen.get(0).value()))
                        .resolve(reference.withText("$" + WINNER + "." + parts.get(2)));
    }

    /**
     * Made-up results, with which a later block is checked.
     *
     * @param everyOption whether a selection gives all its options, or only as many as the subject chooses
     * @param winner the index of the contestant that wins each tournament
     * @param point gives the threshold of each variable
     */
    public EarlierResults standIns(boolean everyOption, int winner, ToDoubleFunction<Variable> point) {
        return new EarlierResults() {
            @Override
            public List<String> chosen(String block, Map<String, String> levels) {
                List<String> all = earlier(block).options().stream()
                        .map(Factors.Level::label)
                        .toList();
                OptionalInt selected = earlier(block).block().task().runDesign().selectedLevels();
                return selected.isPresent()
                        ? all.subList(0, everyOption ? all.size() : selected.getAsInt())
                        : List.of(all.get(winner % all.size()));
            }

            @Override
            public Optional<Quantity> threshold(String block, Map<String, String> levels) {
                List<Condition> conditions = earlier(block).block().preview();
                Condition matching = conditions.stream()
                        .filter(condition -> condition.levels().equals(levels))
                        .findFirst()
                        .orElse(conditions.get(0));
                Variable variable = matching.variable().orElseThrow();
                return Optional.of(variable.quantity(point.applyAsDouble(variable)));
            }
        };
    }

    private Earlier earlier(String name) {
        return blocks.getOrDefault(name, Optional.empty()).orElseThrow(ReportedException::new);
    }

    private static List<String> factors(Earlier earlier) {
        return List.copyOf(earlier.block().preview().get(0).levels().keySet());
    }

    /** The earlier block's condition that matches the current one. A factor with a single level needs no match. */
    private static Map<String, String> sharedLevels(Earlier earlier, YamlNode.Scalar reference, Scope scope) {
        Map<String, String> levels = new HashMap<>();
        for (String factor : factors(earlier)) {
            List<String> there = earlier.block().preview().stream()
                    .map(condition -> requireNonNull(condition.levels().get(factor)))
                    .distinct()
                    .toList();
            String here = scope.levels().getOrDefault(factor, there.size() == 1 ? there.get(0) : "");
            if (here.isEmpty()) {
                throw scope.problems()
                        .fail(
                                reference.location(),
                                Numbers.fill(
                                        "block {} finds a threshold for each {}, so this block needs the same factor to tell which is meant",
                                        earlier.block().name(),
                                        factor));
            }
            boolean followsChoices = earlier.block().dependent();
            if (!there.contains(here) && there.size() > 1 && !followsChoices) {
                throw scope.problems()
                        .fail(
                                reference.location(),
                                Numbers.fill(
                                        "block {} finds no threshold at {} {}",
                                        earlier.block().name(),
                                        factor,
                                        here));
            }
            levels.put(factor, there.size() == 1 && !followsChoices ? there.get(0) : here);
        }
        return levels;
    }
}
