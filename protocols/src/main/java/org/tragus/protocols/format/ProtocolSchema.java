package org.tragus.protocols.format;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.unit.Dimension;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.input.Words;

/** The protocol format as a JSON Schema, made from the parser's own keys. Any value may also be a {@code $name}. */
public final class ProtocolSchema {
    private static final String REFERENCE = "^\\$\\S+$";
    private static final String NUMBER = "[+\\-\u2212]?[0-9.]+([eE][+-]?[0-9]+)?(\\s?/\\s?[0-9.]+)?";

    private final JsonObject definitions = new JsonObject();

    private ProtocolSchema() {}

    /** The schema in draft 7, which editors support best. */
    public static String json() {
        ProtocolSchema schema = new ProtocolSchema();
        JsonObject root = object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Tragus protocol");
        schema.keys(ProtocolReader.KEYS).asMap().forEach(root::add);
        root.addProperty("type", "object");
        root.remove("pattern");
        root.add("definitions", schema.definitions);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    private JsonObject of(ValueShape shape) {
        if (shape instanceof ValueShape.Amount amount) {
            return amount(amount.dimension());
        }
        if (shape instanceof ValueShape.Whole whole) {
            JsonObject schema = orReference("integer");
            schema.addProperty("minimum", whole.min());
            schema.addProperty("maximum", whole.max());
            return schema;
        }
        if (shape instanceof ValueShape.Word word) {
            return words(word.allowed());
        }
        if (shape instanceof ValueShape.OneOrMore list) {
            return with(
                    with(
                            with(new JsonObject(), "if", object("type", "array")),
                            "then",
                            with(new JsonObject(), "items", of(list.item()))),
                    "else",
                    of(list.item()));
        }
        if (shape instanceof ValueShape.Named named) {
            return with(orReference("object"), "additionalProperties", of(named.value()));
        }
        if (shape instanceof ValueShape.Keys keys) {
            return keys(keys.keys());
        }
        if (shape instanceof ValueShape.Typed typed) {
            return defined(typed.registry().noun(), () -> typed(typed.registry()));
        }
        if (shape instanceof ValueShape.ByName byName) {
            return defined(byName.registry().noun(), () -> byName(byName.registry()));
        }
        return shape instanceof ValueShape.Either either
                ? anyOf(of(either.first()), of(either.second()))
                : plain((ValueShape.Plain) shape);
    }

    private static JsonObject plain(ValueShape.Plain plain) {
        return switch (plain) {
            case ANY -> new JsonObject();
            case TEXT -> with(new JsonObject(), "type", texts(Stream.of("string", "number", "boolean")));
            case FLAG -> orReference("boolean");
            case QUANTITY ->
                with(
                        object("pattern", REFERENCE + "|^" + NUMBER + "\\D*$"),
                        "type",
                        texts(Stream.of("string", "number")));
        };
    }

    private JsonObject amount(Dimension dimension) {
        boolean bare = dimension == Dimension.NUMBER || dimension == Dimension.ANGLE;
        String units = Unit.spellings(dimension).stream()
                .map(unit -> unit.replace(" ", "\\s?"))
                .collect(Collectors.joining("|"));
        return defined(
                Words.of(dimension),
                () -> with(
                        object(
                                "description",
                                "A number with " + dimension.need(1),
                                "pattern",
                                REFERENCE + "|^" + NUMBER + "\\s*(" + units + ")" + (bare ? "?$" : "$")),
                        "type",
                        texts(bare ? Stream.of("string", "number") : Stream.of("string"))));
    }

    private JsonObject keys(List<Key<?>> keys) {
        JsonObject properties = new JsonObject();
        keys.forEach(key -> properties.add(key.name(), described(key)));
        JsonObject schema = with(
                with(orReference("object"), "properties", properties),
                "required",
                texts(keys.stream().filter(Key::required).map(Key::name)));
        schema.addProperty("additionalProperties", false);
        return schema;
    }

    private JsonObject described(Key<?> key) {
        JsonObject value = of(key.type().shape());
        // Draft 7 ignores whatever stands beside a $ref.
        JsonObject schema = value.has("$ref") ? with(new JsonObject(), "allOf", array(value)) : value;
        List<String> range = key.type().range();
        schema.addProperty(
                "description",
                key.description()
                        + (range.isEmpty() ? "" : " Allowed: " + String.join("; ", range) + ".")
                        + key.defaultInWords()
                                .map(words -> " Default: " + words + ".")
                                .orElse(""));
        key.defaultText().ifPresent(text -> schema.add("default", literal(text)));
        return schema;
    }

    /** A default as the JSON value that its YAML text stands for. */
    private static JsonElement literal(String text) {
        return text.matches("[\\[{].*|true|false|-?[0-9.]+")
                ? new Gson().toJsonTree(YamlTree.plainValue(text))
                : new JsonPrimitive(text);
    }

    private JsonObject typed(TypeRegistry<?, ?> registry) {
        JsonArray cases = new JsonArray();
        for (TypeRegistry.Entry<?, ?> entry : registry.entries()) {
            JsonObject chosen = with(
                    with(
                            object("type", "object"),
                            "properties",
                            with(new JsonObject(), TypeRegistry.TYPE.name(), object("const", entry.name()))),
                    "required",
                    texts(Stream.of(TypeRegistry.TYPE.name())));
            cases.add(
                    with(with(new JsonObject(), "if", chosen), "then", keys(Key.all(entry.keys(), TypeRegistry.TYPE))));
        }
        JsonObject schema = with(
                orReference("object"),
                "properties",
                with(new JsonObject(), TypeRegistry.TYPE.name(), words(registry.names())));
        return with(with(schema, "required", texts(Stream.of(TypeRegistry.TYPE.name()))), "allOf", cases);
    }

    private JsonObject byName(TypeRegistry<?, ?> registry) {
        JsonObject properties = new JsonObject();
        registry.entries()
                .forEach(entry -> properties.add(
                        entry.name(),
                        anyOf(keys(entry.keys()), described(entry.keys().get(0)))));
        JsonObject valued = with(object("type", "object"), "properties", properties);
        valued.addProperty("additionalProperties", false);
        valued.addProperty("maxProperties", 1);
        Stream<String> alone = registry.entries().stream()
                .filter(entry -> !entry.keys().get(0).required())
                .map(TypeRegistry.Entry::name);
        return anyOf(valued, words(Stream.concat(alone, Stream.of("none")).toList()));
    }

    private JsonObject defined(String name, Supplier<JsonObject> definition) {
        if (!definitions.has(name)) {
            definitions.add(name, definition.get());
        }
        return object("$ref", "#/definitions/" + name);
    }

    private static JsonObject words(List<String> allowed) {
        return anyOf(
                with(new JsonObject(), "enum", texts(allowed.stream())),
                object("type", "string", "pattern", REFERENCE));
    }

    /** Allows this JSON type or a $name. A pattern applies only to strings, so it does not restrict the other type. */
    private static JsonObject orReference(String type) {
        return with(object("pattern", REFERENCE), "type", texts(Stream.of(type, "string")));
    }

    private static JsonObject anyOf(JsonObject first, JsonObject second) {
        return with(new JsonObject(), "anyOf", array(first, second));
    }

    private static JsonArray array(JsonObject... schemas) {
        JsonArray array = new JsonArray();
        Stream.of(schemas).forEach(array::add);
        return array;
    }

    private static JsonArray texts(Stream<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    private static JsonObject object(String... namesAndTexts) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            object.addProperty(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return object;
    }

    private static JsonObject with(JsonObject object, String name, JsonElement value) {
        object.add(name, value);
        return object;
    }
}
