package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;

/** Tells whether two texts of a protocol describe the same experiment, without opening the files that they name. */
public final class ProtocolDesign {
    /** A rest between blocks is part of the plan, but results with different rests can be summed up together. */
    private static final String BREAK = "/blocks/break";

    private ProtocolDesign() {}

    /**
     * A string that is equal for texts which differ only in breaks, in the parameters' defaults, or in what {@link
     * ProtocolChanges} accepts. A text that cannot be parsed stands for itself.
     */
    public static String of(String text) {
        return Problems.attempt(() -> YamlTree.ofFile(text, "protocol", Path.of(""), new Problems()))
                .map(root -> canonical(root, ""))
                .orElse(text);
    }

    private static String canonical(YamlNode node, String path) {
        if (node instanceof YamlNode.Items list) {
            return list.items().stream().map(item -> canonical(item, path)).collect(Collectors.joining(",", "[", "]"));
        }
        if (node instanceof YamlNode.Mapping mapping) {
            Stream<String> entries = ProtocolChanges.significant(mapping, path).entrySet().stream()
                    .filter(entry ->
                            !ProtocolChanges.child(path, entry.getKey()).equals(BREAK))
                    .map(entry -> entry.getKey().length() + ":" + entry.getKey()
                            + canonical(entry.getValue(), ProtocolChanges.child(path, entry.getKey())));
            return (ProtocolChanges.isOrdered(path) ? entries : entries.sorted())
                    .collect(Collectors.joining(",", "{", "}"));
        }
        String text = ((YamlNode.Scalar) node).text();
        return text.length() + ":" + text;
    }
}
