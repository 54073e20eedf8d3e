package org.tragus.protocols.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Everything from outside that decides what a session plays.
 *
 * @param parameters each parameter's value, with any file as an absolute path
 * @param inputs the SHA-256 of each file, by its absolute path or built-in name
 */
public record Provenance(ProtocolSource source, Map<String, String> parameters, Map<String, String> inputs) {
    /** Lists in words what differs from an earlier state. A file that has only moved does not count. */
    public List<String> changesSince(Provenance earlier) {
        if (source.text().equals(earlier.source.text())) {
            return inputChangesSince(earlier, List.of(), Set.of());
        }
        List<String> now = source.text().lines().toList();
        List<String> then = earlier.source.text().lines().toList();
        int same = (int) IntStream.range(0, Math.min(now.size(), then.size()))
                .takeWhile(i -> now.get(i).equals(then.get(i)))
                .count();
        return inputChangesSince(
                earlier, List.of("the protocol's text has changed, first on line " + (same + 1)), Set.of());
    }

    /** The {@code textChanges}, followed by the changes to input files and to all but the {@code ignored} parameters. */
    public List<String> inputChangesSince(Provenance earlier, List<String> textChanges, Set<String> ignored) {
        List<String> changes = new ArrayList<>(textChanges);
        parameters.forEach((name, value) -> {
            String before = earlier.parameters.get(name);
            if (before != null
                    && !ignored.contains(name)
                    && !before.equals(value)
                    && !earlier.byContent(before).equals(byContent(value))) {
                changes.add("the parameter " + name + " was " + before + " and is now " + value);
            }
        });
        inputs.forEach((file, hash) -> {
            String before = earlier.inputs.get(file);
            if (before != null && !before.equals(hash)) {
                changes.add("the contents of " + file + " have changed");
            }
        });
        if (changes.isEmpty() && !List.copyOf(inputs.values()).equals(List.copyOf(earlier.inputs.values()))) {
            changes.add("the input files were " + earlier.inputs.keySet() + " and are now " + inputs.keySet()
                    + ", with other contents");
        }
        return changes;
    }

    private String byContent(String value) {
        String result = value;
        for (Map.Entry<String, String> input : inputs.entrySet()) {
            result = result.replace(input.getKey(), input.getValue());
        }
        return result;
    }
}
