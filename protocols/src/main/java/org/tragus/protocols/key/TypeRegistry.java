package org.tragus.protocols.key;

import java.util.List;
import java.util.function.BiFunction;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;

/**
 * The types of sound, task, procedure or the like, of which a protocol chooses one with the key {@code type}.
 *
 * @param noun what messages call the thing, such as "sound"
 * @param <C> what the entries need to know of the rest of the protocol: for a task whether the block has a target, for a
 *     procedure the chance rate, and for a sound the sample rate
 */
public record TypeRegistry<C, T>(String noun, List<Entry<C, T>> entries) {
    public static final Key<String> TYPE =
            Key.required("type", ValueType.TEXT, "The type, which decides what other keys there are.");

    public record Entry<C, T>(String name, List<Key<?>> keys, BiFunction<Section, C, T> reader) {}

    public ValueType<T> type(C context) {
        return ValueType.of(new ValueShape.Typed(this), (node, scope) -> {
            YamlNode.Mapping mapping = ValueType.MAPPING.read(node, scope);
            YamlNode type = mapping.get(TYPE.name()).orElseThrow(() -> missingType(mapping, scope));
            Entry<C, T> entry = scope.read(type, ValueType.TEXT.then(this::entry));
            return entry.reader()
                    .apply(
                            new Section(
                                    mapping, "the " + noun + " " + entry.name(), Key.all(entry.keys(), TYPE), scope),
                            context);
        });
    }

    public Entry<C, T> entry(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no " + noun + " \"" + name + "\"" + Spelling.advice(name, names())));
    }

    public List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    private ReportedException missingType(YamlNode.Mapping mapping, Scope scope) {
        for (YamlNode.Pair pair : mapping.pairs()) {
            if (Spelling.nearest(pair.key().text(), List.of(TYPE.name())).isPresent()) {
                return scope.problems()
                        .fail(
                                pair.key().location(),
                                "a " + noun + " has no key \"" + pair.key().text() + "\"; did you mean \"type\"?");
            }
        }
        return scope.problems()
                .fail(
                        mapping.location(),
                        "a " + noun + " needs the key \"type\", one of " + String.join(", ", names()));
    }
}
