package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;

/** Every key that a protocol can have declares its description and default, and the schema shows them. */
class KeyDeclarationTest {
    private static final List<Key<?>> KEYS = within(ProtocolReader.KEYS).toList();

    private static Stream<Key<?>> within(List<Key<?>> keys) {
        return keys.stream()
                .flatMap(key -> Stream.concat(Stream.of(key), within(key.type().shape())));
    }

    private static Stream<Key<?>> within(TypeRegistry<?, ?> registry) {
        return registry.entries().stream().flatMap(entry -> within(entry.keys()));
    }

    private static Stream<Key<?>> within(ValueShape shape) {
        if (shape instanceof ValueShape.Keys mapping) {
            return within(mapping.keys());
        } else if (shape instanceof ValueShape.OneOrMore list) {
            return within(list.item());
        } else if (shape instanceof ValueShape.Named named) {
            return within(named.value());
        } else if (shape instanceof ValueShape.Typed typed) {
            return within(typed.registry());
        } else if (shape instanceof ValueShape.ByName byName) {
            return within(byName.registry());
        } else if (shape instanceof ValueShape.Either either) {
            return Stream.concat(within(either.first()), within(either.second()));
        }
        return Stream.empty();
    }

    private static JsonObject blockKey(String name) {
        return JsonParser.parseString(ProtocolSchema.json())
                .getAsJsonObject()
                .getAsJsonObject("properties")
                .getAsJsonObject("blocks")
                .getAsJsonObject("else")
                .getAsJsonObject("properties")
                .getAsJsonObject(name);
    }

    @Test
    void everyKeyIsDescribedInSentences() {
        assertThat(KEYS)
                .hasSizeGreaterThan(300)
                .allSatisfy(key -> assertThat(key.description()).as(key.name()).matches("\\p{Lu}.+\\."));
    }

    @Test
    void everyDefaultIsAValueThatItsKeyAccepts() {
        YamlNode.Mapping empty = new YamlNode.Mapping(List.of(), new Location("defaults", 1, 1));

        assertThat(KEYS.stream().filter(key -> key.defaultText().isPresent()))
                .hasSizeGreaterThan(100)
                .allSatisfy(key -> {
                    Problems problems = new Problems();
                    Section section = new Section(empty, "a section", List.of(key), Scope.empty(problems));
                    assertThatCode(() -> problems.outcome(() -> section.get(key)))
                            .as(key.name())
                            .doesNotThrowAnyException();
                });
    }

    @Test
    void theSchemaStatesAKeysRange() {
        assertThat(blockKey("repeat").get("description").getAsString())
                .isEqualTo("The number of runs of each condition. Allowed: a whole number from 1 to 1000.");
    }

    @Test
    void theSchemaStatesADefaultInItsJsonType() {
        assertThat(Stream.of("repeat", "mirror", "order")
                        .map(name -> blockKey(name).get("default").toString()))
                .containsExactly("1", "false", "\"as-written\"");
    }
}
