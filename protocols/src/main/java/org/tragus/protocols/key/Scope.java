package org.tragus.protocols.key;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * What each {@code $name} means at one place in a protocol. A name that is bound to an empty value is declared
 * but cannot be used, because of a mistake that has been reported.
 *
 * @param results resolves {@code $block.threshold} and {@code $block.factor}
 * @param levels the label of each factor's level
 * @param variables the current values of those names that change from trial to trial
 * @param dormant whether this part of the protocol will not run, so that its files need not exist
 */
public record Scope(
        Map<String, Optional<YamlNode>> names,
        BiFunction<YamlNode.Scalar, Scope, Optional<YamlNode>> results,
        Map<String, String> levels,
        Map<String, Quantity> variables,
        InputFiles files,
        Problems problems,
        boolean dormant) {
    public static Scope empty(Problems problems) {
        return empty(problems, new InputFiles(false, InputResolver.AS_WRITTEN));
    }

    public static Scope empty(Problems problems, InputFiles files) {
        return new Scope(Map.of(), (reference, scope) -> Optional.empty(), Map.of(), Map.of(), files, problems, false);
    }

    /** Whether files must be read as release 0.1.0 read them, since that release began the session. */
    public boolean readAsRelease010() {
        return files.readAsRelease010();
    }

    /**
     * Reports that release 0.1.0 misread a file, and that it is being read in that way again. The sentence names the
     * file. It becomes a warning of the protocol, and a replay prints it.
     */
    public void misreadInRelease010(Location location, String sentence) {
        problems.warn(location, "this session keeps the reading of Tragus 0.1.0, which misread a file: " + sentence);
        files.resolver().misread(sentence);
    }

    public Scope with(String name, Optional<YamlNode> value) {
        Map<String, Optional<YamlNode>> more = new LinkedHashMap<>(names);
        more.put(name, value);
        return new Scope(more, results, levels, variables, files, problems, dormant);
    }

    /** Binds a name whose value changes from trial to trial. Mistakes in a value are reported at {@code declaration}. */
    public Scope withVariable(YamlNode.Scalar declaration, String name, Quantity current) {
        Map<String, Quantity> more = new HashMap<>(variables);
        more.put(name, current);
        Scope named = with(name, Optional.of(declaration.withText(current.exact())));
        return new Scope(named.names, results, levels, more, files, problems, dormant);
    }

    public Bindings bindings() {
        return new Bindings(variables, problems);
    }

    public Scope withLevel(String factor, String label, YamlNode value) {
        Map<String, String> more = new LinkedHashMap<>(levels);
        more.put(factor, label);
        return new Scope(
                with(factor, Optional.of(value)).names,
                results,
                Collections.unmodifiableMap(more),
                variables,
                files,
                problems,
                dormant);
    }

    public Scope withResults(BiFunction<YamlNode.Scalar, Scope, Optional<YamlNode>> earlier) {
        return new Scope(names, earlier, levels, variables, files, problems, dormant);
    }

    public Scope reportingTo(Problems other) {
        return new Scope(names, results, levels, variables, files, other, dormant);
    }

    public Scope asDormant() {
        return new Scope(names, results, levels, variables, files, problems, true);
    }

    /** Reads a value, through a reference if it is one. A mistake is reported where the value itself is written. */
    public <T> T read(YamlNode node, ValueType<T> type) {
        YamlNode value = resolve(node);
        try {
            return type.read(value, this);
        } catch (BadInputException e) {
            throw problems.fail(value.location(), e.getMessage() + usage(node, value));
        }
    }

    /** As {@link #read}, for a value in which a variable may stand. It is checked at the variables' current values. */
    public <T> Expression<T> expression(YamlNode node, ValueType<T> type) {
        T current = read(node, type);
        if (variables.isEmpty() || Collections.disjoint(node.references(), variables.keySet())) {
            return new Expression.Constant<>(current);
        }
        YamlNode value = resolve(node);
        return problems.at(node.location(), () -> type.varying(node, this)).at(value.location(), usage(node, value));
    }

    private static String usage(YamlNode node, YamlNode resolved) {
        return resolved.equals(node)
                ? ""
                : Numbers.fill(
                        " (used as {} on line {})",
                        node.written(YamlNode.Scalar::text),
                        node.location().line());
    }

    public YamlNode resolve(YamlNode node) {
        if (!(node instanceof YamlNode.Scalar scalar) || scalar.reference().isEmpty()) {
            return node;
        }
        String[] parts = scalar.reference().get().split("\\.", 2);
        Optional<YamlNode> bound = names.get(parts[0]);
        if (bound == null) {
            return results.apply(scalar, this)
                    .orElseThrow(() -> problems.fail(
                            node.location(),
                            "$" + parts[0] + " is not defined here" + Spelling.advice(parts[0], names.keySet())));
        }
        YamlNode value = bound.orElseThrow(ReportedException::new);
        if (parts.length == 1) {
            return value;
        }
        if (!(value instanceof YamlNode.Mapping mapping)) {
            throw problems.fail(
                    node.location(), "$" + parts[0] + " is a single value, so it has no \"" + parts[1] + "\"");
        }
        return mapping.get(parts[1])
                .orElseThrow(() -> problems.fail(
                        node.location(),
                        "$" + parts[0] + " has no \"" + parts[1] + "\"" + Spelling.advice(parts[1], mapping.keys())));
    }

    /** The node with every reference in it replaced, so that it means the same under any other names. */
    public YamlNode expand(YamlNode node) {
        if (node instanceof YamlNode.Items list) {
            return new YamlNode.Items(Problems.each(list.items(), this::expand), node.location());
        }
        if (node instanceof YamlNode.Mapping mapping) {
            return new YamlNode.Mapping(
                    Problems.each(mapping.pairs(), pair -> new YamlNode.Pair(pair.key(), expand(pair.value()))),
                    node.location());
        }
        return resolve(node);
    }
}
