package org.tragus.results.store.input;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tragus.results.store.sql.Sql;

/** Looks for a stored input that is no longer at its place, and accepts a file only by its hash. */
public final class InputSearch {
    private static final int MAX_DEPTH = 6;
    private static final int MAX_ENTRIES = 50_000;

    private final Sql sql;
    private final Path folder;
    private @Nullable Map<String, List<Path>> byName;

    /** {@code folder} holds the database. */
    public InputSearch(Sql sql, Path folder) {
        this.sql = sql;
        this.folder = folder;
    }

    /** Tries the likely places first, and walks through the database's folder and the current one last. */
    public Optional<Path> find(StoredInput input) {
        StoredPath path = input.path();
        Path current = Path.of("").toAbsolutePath();
        List<Supplier<Stream<Path>>> places = List.of(
                () -> Stream.of(folder, current, folder.resolve("..").normalize())
                        .flatMap(base -> path.endingsIn(base).stream()),
                () -> StoredInput.where(sql, "sha256 = ?", input.sha256()).stream()
                        .flatMap(twin -> twin.path().local(folder).stream()),
                () -> sql.list("SELECT DISTINCT value FROM attributes", row -> StoredPath.of(row.getString(1))).stream()
                        .filter(value -> value.isAbsolute() && value.sharedEnding(path) > 0)
                        .flatMap(value -> value.local(folder).stream()),
                () -> sql
                        .list(
                                "SELECT protocol_folder FROM sessions UNION SELECT working_folder FROM sessions",
                                row -> StoredPath.of(row.getString(1)))
                        .stream()
                        .flatMap(other -> other.local(folder).stream())
                        .flatMap(base -> path.endingsIn(base).stream()),
                () -> index(current).getOrDefault(key(path.fileName()), List.of()).stream());
        return places.stream().flatMap(Supplier::get).filter(input::isAt).findFirst();
    }

    private Map<String, List<Path>> index(Path current) {
        if (byName == null) {
            byName = new HashMap<>();
            walk(folder, byName);
            if (!current.equals(folder)) {
                walk(current, byName);
            }
        }
        return byName;
    }

    private static void walk(Path start, Map<String, List<Path>> found) {
        try {
            Files.walkFileTree(start.toRealPath(), Set.of(), MAX_DEPTH, new SimpleFileVisitor<>() {
                private int entries;

                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    return entries > 0
                                    && String.valueOf(directory.getFileName()).startsWith(".")
                            ? FileVisitResult.SKIP_SUBTREE
                            : visitFile(directory, attributes);
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    found.computeIfAbsent(key(String.valueOf(file.getFileName())), name -> new ArrayList<>())
                            .add(file);
                    return ++entries < MAX_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException unreadable) {
            // The search goes on with the entries so far, and an input that is not among them is reported as missing.
        }
    }

    /** Windows and macOS ignore letter case, so a stored name may differ in it from the file's own. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
