package org.tragus.protocols.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.input.Numbers;

/** Binds a protocol's parameters to their defaults, or to what {@code --set} gives. */
final class Parameters {
    private Parameters() {}

    /** Reports any parameter that is not among {@code used}, the names that the rest of the protocol refers to. */
    static Scope bind(YamlNode.Mapping declared, ProtocolSource source, Set<String> used, Scope empty) {
        Map<String, String> overrides = source.overrides();
        Problems problems = empty.problems();
        overrides.keySet().stream()
                .filter(name -> !declared.keys().contains(name))
                .forEach(name -> problems.error(
                        flag(name),
                        "the protocol has no parameter \"" + name + "\"" + Spelling.advice(name, declared.keys())));
        Scope scope = empty;
        for (YamlNode.Pair parameter : declared.pairs()) {
            String name = parameter.key().text();
            Problems.attempt(() -> empty.read(parameter.key(), ValueType.NAME));
            if (!used.contains(name)) {
                problems.error(
                        parameter.key().location(),
                        Numbers.fill(
                                "the parameter \"{}\" is unused, so setting it would change nothing; write ${} where it belongs, or remove it",
                                name,
                                name));
            }
            String override = overrides.get(name);
            Scope earlier = scope;
            scope = scope.with(
                    name,
                    Problems.attempt(() -> earlier.expand(
                            override == null
                                    ? parameter.value()
                                    : YamlTree.ofArgument(override, flag(name), source.workingFolder(), problems))));
        }
        return scope;
    }

    /** The values as a session stores them. It is called last, when it is known which of them are files. */
    static Map<String, String> resolved(Scope scope) {
        Map<String, String> values = new LinkedHashMap<>();
        scope.names()
                .forEach((name, value) ->
                        value.ifPresent(node -> values.put(name, node.written(scope.files()::resolved))));
        return Collections.unmodifiableMap(values);
    }

    private static Location flag(String name) {
        return new Location("--set " + name, 0, 0);
    }
}
