package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Provenance;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;

/**
 * How a protocol differs from the one that a session was begun with. Comments, layout, the order of keys and the words
 * that are only shown to the subject can alter neither a sound nor the plan. Anything else might.
 *
 * @param blocking the changes of text, parameters and input files that keep the session from continuing
 */
public record ProtocolChanges(List<String> blocking) {
    /** The keys whose values are only shown. Answers are not among them, since their order and names carry meaning. */
    private static final Pattern WORDING = Pattern.compile(
            "/(title|text|blocks/instructions|blocks/task/(text|question|labels|(fields|scales)/question|scales/labels))");

    /** The mappings whose order matters: factors are crossed, and modifications applied, as they are written. */
    private static final Pattern ORDERED = Pattern.compile(".*/(conditions|modify)(/.*)?");

    private static final String PARAMETERS = "/parameters";

    public static ProtocolChanges between(Provenance earlier, Provenance now) {
        Optional<String> textChange = textChange(earlier.source(), now.source());
        Set<String> shownOnly = new HashSet<>(now.parameters().keySet());
        tree(now.source()).ifPresent(root -> removeUsed(root, "", shownOnly));
        return new ProtocolChanges(
                now.inputChangesSince(earlier, textChange.stream().toList(), shownOnly));
    }

    /** Defaults are left out here, because the values that the parameters end up with are compared instead. */
    private static Optional<String> textChange(ProtocolSource earlier, ProtocolSource now) {
        if (earlier.text().equals(now.text())) {
            return Optional.empty();
        }
        Optional<YamlNode> before = tree(earlier);
        Optional<YamlNode> after = tree(now);
        return before.isEmpty() || after.isEmpty()
                ? Optional.of("the protocol's text has changed")
                : difference(before.get(), after.get(), "");
    }

    /** The protocol's name, found without checking the rest. It is empty if the text cannot be read that far. */
    public static Optional<String> nameOf(ProtocolSource source) {
        return tree(source)
                .flatMap(root -> root instanceof YamlNode.Mapping mapping ? mapping.get("name") : Optional.empty())
                .flatMap(name -> name instanceof YamlNode.Scalar scalar ? Optional.of(scalar) : Optional.empty())
                .map(name -> name.reference()
                        .map(parameter -> source.overrides()
                                .getOrDefault(
                                        parameter,
                                        ProtocolReader.defaults(source).getOrDefault(parameter, "")))
                        .orElse(name.text())
                        .strip());
    }

    private static Optional<YamlNode> tree(ProtocolSource source) {
        return Problems.attempt(() -> YamlTree.ofFile(source.text(), source.name(), source.folder(), new Problems()));
    }

    private static Optional<String> difference(YamlNode before, YamlNode after, String path) {
        if (before instanceof YamlNode.Mapping then && after instanceof YamlNode.Mapping now) {
            return difference(significant(then, path), significant(now, path), now, path);
        }
        if (before instanceof YamlNode.Items then
                && after instanceof YamlNode.Items now
                && then.items().size() == now.items().size()) {
            return IntStream.range(0, now.items().size())
                    .mapToObj(i -> difference(then.items().get(i), now.items().get(i), path))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        if (before instanceof YamlNode.Scalar then && after instanceof YamlNode.Scalar now) {
            return then.text().equals(now.text())
                    ? Optional.empty()
                    : changed(now, "\"" + then.text() + "\" is now \"" + now.text() + "\"");
        }
        return changed(after, path.substring(path.lastIndexOf('/') + 1) + " has other entries");
    }

    private static Optional<String> difference(
            Map<String, YamlNode> then, Map<String, YamlNode> now, YamlNode place, String path) {
        for (Map.Entry<String, YamlNode> entry : now.entrySet()) {
            YamlNode before = then.get(entry.getKey());
            Optional<String> found = before == null
                    ? changed(entry.getValue(), entry.getKey() + " is new")
                    : difference(before, entry.getValue(), child(path, entry.getKey()));
            if (found.isPresent()) {
                return found;
            }
        }
        Optional<String> removed =
                then.keySet().stream().filter(key -> !now.containsKey(key)).findFirst();
        if (removed.isPresent()) {
            return changed(place, removed.get() + " is gone");
        }
        return isOrdered(path) && !List.copyOf(then.keySet()).equals(List.copyOf(now.keySet()))
                ? changed(place, "the entries are in another order")
                : Optional.empty();
    }

    static boolean isOrdered(String path) {
        return ORDERED.matcher(path).matches();
    }

    /** The entries that are neither wording nor the parameters' defaults. */
    static Map<String, YamlNode> significant(YamlNode.Mapping mapping, String path) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (YamlNode.Pair pair : mapping.pairs()) {
            String child = child(path, pair.key().text());
            if (!child.equals(PARAMETERS) && !WORDING.matcher(child).matches()) {
                entries.put(pair.key().text(), pair.value());
            }
        }
        return entries;
    }

    /** Takes out of {@code names} those that are mentioned anywhere but in wording. */
    private static void removeUsed(YamlNode node, String path, Set<String> names) {
        if (node instanceof YamlNode.Mapping mapping) {
            mapping.pairs().stream()
                    .filter(pair ->
                            !WORDING.matcher(child(path, pair.key().text())).matches())
                    .forEach(pair ->
                            removeUsed(pair.value(), child(path, pair.key().text()), names));
        } else if (node instanceof YamlNode.Items items) {
            items.items().forEach(item -> removeUsed(item, path, names));
        } else {
            names.removeAll(node.references());
            // The key only-if names a parameter without the dollar sign.
            node.scalars().forEach(scalar -> names.remove(scalar.text()));
        }
    }

    static String child(String path, String key) {
        return path + "/" + key.toLowerCase(Locale.ROOT);
    }

    private static Optional<String> changed(YamlNode place, String how) {
        return Optional.of("the protocol's text has changed, first on line "
                + place.location().line() + ": " + how);
    }
}
