package org.tragus.protocols.yaml;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of YAML with its place. A scalar stays text until a key's type reads it. */
public sealed interface YamlNode {
    Location location();

    /** Every scalar in this node, except the keys of mappings. */
    Stream<Scalar> scalars();

    /** The node in YAML's flow style, with each scalar as {@code text} gives it. */
    String written(Function<Scalar, String> text);

    /** {@code folder} is where a relative path in the text starts from. */
    record Scalar(String text, Location location, Path folder) implements YamlNode {
        private static final Pattern REFERENCE = Pattern.compile("\\$[\\p{L}_][\\p{L}\\p{N}_.-]*");

        /** The name after the dollar sign, if the whole text is such a reference. */
        public Optional<String> reference() {
            return text.startsWith("$") && REFERENCE.matcher(text).matches()
                    ? Optional.of(text.substring(1))
                    : Optional.empty();
        }

        public boolean isNone() {
            return text.equalsIgnoreCase("none");
        }

        public Scalar withText(String other) {
            return new Scalar(other, location, folder);
        }

        @Override
        public Stream<Scalar> scalars() {
            return Stream.of(this);
        }

        @Override
        public String written(Function<Scalar, String> text) {
            return text.apply(this);
        }
    }

    record Items(List<YamlNode> items, Location location) implements YamlNode {
        @Override
        public Stream<Scalar> scalars() {
            return items.stream().flatMap(YamlNode::scalars);
        }

        @Override
        public String written(Function<Scalar, String> text) {
            return items.stream().map(item -> item.written(text)).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    record Pair(Scalar key, YamlNode value) {}

    record Mapping(List<Pair> pairs, Location location) implements YamlNode {
        /** The value of one of the format's own keys, in any letter case. */
        public Optional<YamlNode> get(String key) {
            return pairs.stream()
                    .filter(pair -> pair.key().text().equalsIgnoreCase(key))
                    .map(Pair::value)
                    .findFirst();
        }

        public List<String> keys() {
            return pairs.stream().map(pair -> pair.key().text()).toList();
        }

        @Override
        public Stream<Scalar> scalars() {
            return pairs.stream().flatMap(pair -> pair.value().scalars());
        }

        @Override
        public String written(Function<Scalar, String> text) {
            return pairs.stream()
                    .map(pair -> pair.key().text() + ": " + pair.value().written(text))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** The names that this node refers to, up to any dot. */
    default Set<String> references() {
        return scalars()
                .flatMap(scalar -> scalar.reference().stream())
                .map(name -> name.split("\\.", 2)[0])
                .collect(Collectors.toSet());
    }
}
