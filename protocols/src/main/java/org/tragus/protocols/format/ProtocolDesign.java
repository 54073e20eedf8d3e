package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells whether two texts of a protocol describe the same experiment, without opening the files that they name. */
public final class ProtocolDesign {
    private static final Set<String> IGNORED_AT_TOP = Set.of("title", "parameters");
    private static final Set<String> IGNORED_IN_BLOCK = Set.of("instructions", "break");
    private static final Set<String> IGNORED_IN_TASK = Set.of("question");

    private ProtocolDesign() {}

    /**
     * A string that is equal for texts which differ only in comments, layout, the title, instructions, breaks, a task's
     * question or the parameters' defaults. A text that cannot be parsed stands for itself.
     */
    public static String of(String text) {
        return Problems.attempt(() -> YamlTree.ofFile(text, "protocol", Path.of(""), new Problems()))
                .map(root -> canonical(root, ""))
                .orElse(text);
    }

    private static String canonical(Node node, String path) {
        if (node instanceof Node.Items list) {
            return list.items().stream().map(item -> canonical(item, path)).collect(Collectors.joining(",", "[", "]"));
        }
        if (node instanceof Node.Mapping mapping) {
            Set<String> ignored = switch (path) {
                case "" -> IGNORED_AT_TOP;
                case "/blocks" -> IGNORED_IN_BLOCK;
                case "/blocks/task" -> IGNORED_IN_TASK;
                default -> Set.of();
            };
            return mapping.pairs().stream()
                    .filter(pair -> !ignored.contains(pair.key().text()))
                    .map(pair -> canonical(pair.key(), path)
                            + canonical(pair.value(), path + "/" + pair.key().text()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        String text = ((Node.Scalar) node).text();
        return text.length() + ":" + text;
    }
}
