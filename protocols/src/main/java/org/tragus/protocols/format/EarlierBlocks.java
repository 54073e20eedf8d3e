package org.tragus.protocols.format;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Findings;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.input.Numbers;

/** Lets a block use what earlier ones found: {@code $block.threshold}, or {@code $block.factor} after a selection. */
final class EarlierBlocks {
    private static final String THRESHOLD = "threshold";

    /** An earlier block ended without the threshold that a condition needs. */
    static final class NotFound extends RuntimeException {}

    /** {@code options} are the levels of a selection's factor. */
    private record Earlier(Block block, List<Factors.Level> options) {}

    private final Map<String, Optional<Earlier>> blocks;

    EarlierBlocks(Map<String, Optional<Earlier>> blocks) {
        this.blocks = blocks;
    }

    static EarlierBlocks none() {
        return new EarlierBlocks(Map.of());
    }

    /** A block that could not be read, or will not run, is known but unusable. */
    EarlierBlocks with(String name, Optional<Block> block, List<Factors.Level> options) {
        Map<String, Optional<Earlier>> more = new HashMap<>(blocks);
        more.put(name, block.map(found -> new Earlier(found, options)));
        return new EarlierBlocks(more);
    }

    boolean has(String name) {
        return blocks.containsKey(name);
    }

    BiFunction<Node.Scalar, Scope, Optional<Node>> resolver(Findings findings) {
        return (reference, scope) -> {
            String[] parts = reference.reference().orElseThrow().split("\\.", 2);
            if (!blocks.containsKey(parts[0])) {
                return Optional.empty();
            }
            Earlier earlier = earlier(parts[0]);
            String field = earlier.block().selects() ? factors(earlier).get(0) : THRESHOLD;
            if (parts.length < 2 || !parts[1].equals(field)) {
                throw scope.problems()
                        .fail(
                                reference.location(),
                                Numbers.fill("what block {} found is written ${}.{}", parts[0], parts[0], field));
            }
            if (earlier.block().selects()) {
                List<Node> chosen = findings.chosen(parts[0]).stream()
                        .map(place -> earlier.options().get(place).written())
                        .toList();
                if (chosen.isEmpty()) {
                    throw new NotFound();
                }
                return Optional.of(new Node.Items(chosen, reference.location()));
            }
            return Optional.of(reference.withText(findings.threshold(parts[0], sharedLevels(earlier, reference, scope))
                    .orElseThrow(NotFound::new)
                    .exact()));
        };
    }

    /** Stand-ins for checking: every option, or the first few; and for each threshold one point of its variable. */
    Findings standIns(boolean everyOption, ToDoubleFunction<Variable> point) {
        return new Findings() {
            @Override
            public List<Integer> chosen(String block) {
                List<Condition> options = earlier(block).block().preview();
                return IntStream.range(
                                0,
                                everyOption
                                        ? options.size()
                                        : ((Task.Selection) options.get(0).task()).choose())
                        .boxed()
                        .toList();
            }

            @Override
            public Optional<Quantity> threshold(String block, Map<String, String> levels) {
                List<Condition> conditions = earlier(block).block().preview();
                Condition matching = conditions.stream()
                        .filter(condition -> condition.levels().equals(levels))
                        .findFirst()
                        .orElse(conditions.get(0));
                Variable variable = matching.schedule().orElseThrow().method().variable();
                return Optional.of(variable.quantity(point.applyAsDouble(variable)));
            }
        };
    }

    private Earlier earlier(String name) {
        return blocks.getOrDefault(name, Optional.empty()).orElseThrow(Problems.Reported::new);
    }

    private static List<String> factors(Earlier earlier) {
        return List.copyOf(earlier.block().preview().get(0).levels().keySet());
    }

    /** The earlier block's condition that matches the current one. A factor with a single level needs no match. */
    private static Map<String, String> sharedLevels(Earlier earlier, Node.Scalar reference, Scope scope) {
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
