package org.tragus.results.store.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A path as a database holds it, which another operating system may have written.
 *
 * @param root "/", "//" for a network share, a drive such as "C:/", or empty for a relative path
 */
public record StoredPath(String root, List<String> names) {
    public static final StoredPath HERE = new StoredPath("", List.of());

    private static final Pattern ROOT = Pattern.compile("[A-Za-z]:/|//?|");
    /** What follows a file's name to choose a part of it, such as #distance=1m or #sheet=2. */
    private static final Pattern SELECTOR = Pattern.compile("#[A-Za-z-]+ *=[^/\\\\]*$");

    /** Parses a path of any operating system, and drops its selector. */
    public static StoredPath of(String text) {
        return HERE.resolve(text);
    }

    /** The selector at the end of a name, with its #, or an empty string. */
    public static String selector(String text) {
        Matcher found = SELECTOR.matcher(text);
        return found.find() ? found.group() : "";
    }

    public StoredPath resolve(String text) {
        String plain =
                text.substring(0, text.length() - selector(text).length()).replace('\\', '/');
        Matcher found = ROOT.matcher(plain);
        String otherRoot = found.lookingAt() ? found.group() : "";
        List<String> all = new ArrayList<>(otherRoot.isEmpty() ? names : List.of());
        for (String name : plain.substring(otherRoot.length()).split("/", -1)) {
            if (name.equals("..") && !all.isEmpty() && !all.get(all.size() - 1).equals("..")) {
                all.remove(all.size() - 1);
            } else if (!name.isEmpty() && !name.equals(".")) {
                all.add(name);
            }
        }
        // On Windows a path that begins with one slash stays on its drive.
        boolean keepsRoot = otherRoot.isEmpty() || (otherRoot.equals("/") && root.contains(":"));
        return new StoredPath(keepsRoot ? root : otherRoot, List.copyOf(all));
    }

    public boolean isAbsolute() {
        return !root.isEmpty();
    }

    public String fileName() {
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    public StoredPath parent() {
        return first(Math.max(0, names.size() - 1));
    }

    public StoredPath first(int count) {
        return new StoredPath(root, names.subList(0, count));
    }

    /** Counts the trailing names that the two paths share. */
    public int sharedEnding(StoredPath other) {
        return (int) IntStream.rangeClosed(1, Math.min(names.size(), other.names.size()))
                .takeWhile(i -> names.get(names.size() - i).equals(other.names.get(other.names.size() - i)))
                .count();
    }

    /** The path on this machine, with a relative one starting from {@code folder}; empty if it cannot be one here. */
    public Optional<Path> local(Path folder) {
        try {
            Path path = Path.of(toString());
            return isAbsolute()
                    ? Optional.of(path).filter(Path::isAbsolute)
                    : Optional.of(folder.resolve(path).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Where this path would be if the folder {@code from} had been moved to {@code to}. */
    public Optional<Path> moved(StoredPath from, Path to) {
        return relativeTo(from).flatMap(relative -> relative.local(to));
    }

    /** Returns the relative path from that folder to this path, or nothing if they are on different drives. */
    public Optional<StoredPath> relativeTo(StoredPath from) {
        if (!root.equalsIgnoreCase(from.root)) {
            return Optional.empty();
        }
        int shared = (int) IntStream.range(0, Math.min(names.size(), from.names.size()))
                .takeWhile(i -> names.get(i).equals(from.names.get(i)))
                .count();
        return Optional.of(
                of("../".repeat(from.names.size() - shared) + String.join("/", names.subList(shared, names.size()))));
    }

    /** Where this path would be if any one of the folders above it had been moved to {@code to}, outermost first. */
    List<Path> endingsIn(Path to) {
        return IntStream.range(0, names.size())
                .mapToObj(count -> moved(first(count), to))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public String toString() {
        return root.isEmpty() && names.isEmpty() ? "." : root + String.join("/", names);
    }
}
