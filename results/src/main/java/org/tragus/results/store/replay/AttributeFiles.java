package org.tragus.results.store.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tragus.results.store.Database;
import org.tragus.results.store.input.InputSearch;
import org.tragus.results.store.input.StoredInput;
import org.tragus.results.store.input.StoredPath;
import org.tragus.results.store.sql.Sql;

/** Finds the files that subjects' attributes name, after the study's folder has been moved. */
public final class AttributeFiles {
    private final Sql sql;
    private final Path folder;

    private AttributeFiles(Sql sql) {
        this.sql = sql;
        folder = sql.file().toAbsolutePath().normalize().resolveSibling("");
    }

    /**
     * A subject's attributes, in which each file that is gone is replaced by its present place if that can be told.
     * {@code notes} is told of each replacement. The database is not changed.
     */
    public static Map<String, String> of(Path database, String subject, Consumer<String> notes) {
        Map<String, String> attributes = new LinkedHashMap<>(Database.storedAttributes(database, subject));
        if (attributes.values().stream().anyMatch(value -> StoredPath.of(value).isAbsolute())) {
            try (Sql sql = new Sql(database, false)) {
                AttributeFiles files = new AttributeFiles(sql);
                attributes.replaceAll((name, value) ->
                        files.currentPath(value, note -> notes.accept("the " + name + " of " + subject + ": " + note)));
            }
        }
        return attributes;
    }

    private String currentPath(String value, Consumer<String> notes) {
        StoredPath path = StoredPath.of(value);
        if (!path.isAbsolute()) {
            return value;
        }
        List<StoredInput> uses = StoredInput.where(sql, "1").stream()
                .filter(input -> input.path().equals(path))
                .toList();
        Optional<StoredInput> lastUse = uses.stream().reduce((earlier, later) -> later);
        Optional<Path> present = path.local(folder).filter(Files::exists);
        if (present.isPresent()) {
            lastUse.filter(input -> !input.isAt(present.get()))
                    .ifPresent(input -> notes.accept(path + " has changed since session " + input.session()));
            return value;
        }
        Optional<Path> byHash = lastUse.flatMap(new InputSearch(sql, folder)::find);
        if (byHash.isPresent()) {
            notes.accept(path + " is gone; " + byHash.get() + " has the stored hash and is used instead");
            return byHash.get() + StoredPath.selector(value);
        }
        // A stored hash that nothing matches rules out a file that only has the same name.
        Optional<Path> byName = lastUse.isPresent() ? Optional.empty() : afterMove(path);
        byName.ifPresent(file -> notes.accept(path + " is gone; " + file
                + " has the same place in the moved folder and is used instead (no hash is stored to check it by)"));
        return byName.map(file -> file + StoredPath.selector(value)).orElse(value);
    }

    /**
     * Assumes that one of the folders above the file has become the database's, or the one above that. The move must
     * explain as many of all the subjects' files as any other move does, and the old folder must be gone, so that one
     * deleted file is not taken for another of its name.
     */
    private Optional<Path> afterMove(StoredPath path) {
        List<StoredPath> all =
                sql.list("SELECT DISTINCT value FROM attributes", row -> StoredPath.of(row.getString(1))).stream()
                        .filter(StoredPath::isAbsolute)
                        .toList();
        for (Path to : List.of(folder, folder.resolve("..").normalize())) {
            List<Long> explained = IntStream.range(0, path.names().size())
                    .mapToObj(count -> all.stream()
                            .filter(other -> other.names().size() > count
                                    && other.first(count).equals(path.first(count))
                                    && other.moved(path.first(count), to)
                                            .filter(Files::exists)
                                            .isPresent())
                            .count())
                    .toList();
            if (!explained.isEmpty() && Collections.max(explained) > 0) {
                StoredPath from = path.first(explained.indexOf(Collections.max(explained)));
                return from.local(folder).filter(Files::exists).isPresent()
                        ? Optional.empty()
                        : path.moved(from, to).filter(Files::exists);
            }
        }
        return Optional.empty();
    }
}
