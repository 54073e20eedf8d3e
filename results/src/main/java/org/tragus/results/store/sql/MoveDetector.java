package org.tragus.results.store.sql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Notices that an open database has been moved, deleted or replaced. On Linux and macOS the program can go on writing to
 * such a file, and what it writes is lost when it closes. Windows does not let an open file be moved.
 */
final class MoveDetector {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Sql sql;
    private final Path file;

    /** The file system's key, such as the inode, of the database and of its write-ahead log. */
    private final Map<Path, Object> identities = new LinkedHashMap<>();

    private Optional<StoreException> failure = Optional.empty();

    MoveDetector(Sql sql) {
        this.sql = sql;
        file = sql.file().toAbsolutePath();
        for (String ending : List.of("", "-wal", "-shm")) {
            Path part = Path.of(file + ending);
            identity(part).ifPresent(identity -> identities.put(part, identity));
        }
    }

    /** Call it after each commit. If the file has gone, it copies all that the connection still holds, and throws. */
    void check() {
        if (failure.isEmpty() && !identities.keySet().stream().allMatch(this::isInPlace)) {
            failure = Optional.of(rescue());
        }
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    boolean hasMoved() {
        return failure.isPresent();
    }

    /** A log left behind would be applied to whichever database is put here next, and would damage it. */
    void removeAbandonedLog() throws IOException {
        if (!isInPlace(file)) {
            for (Path part : identities.keySet()) {
                if (isInPlace(part)) {
                    Files.delete(part);
                }
            }
        }
    }

    private StoreException rescue() {
        String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-rescued-"
                + DATE.format(Instant.now()) + "-" + ProcessHandle.current().pid() + ".db";
        String problem =
                sql.file() + " was moved, deleted or replaced while it was in use, so nothing more is stored in it.";
        List<String> reasons = new ArrayList<>();
        for (Path folder : List.of(
                file.resolveSibling(""),
                Path.of("").toAbsolutePath(),
                Path.of(System.getProperty("user.home")),
                Path.of(System.getProperty("java.io.tmpdir")))) {
            Path rescued = folder.resolve(name);
            try {
                sql.copyTo(rescued);
                return new StoreException(
                        problem + " The whole database, with every answer so far, was rescued into " + rescued
                                + ". Go on with that file as --db, or bring it into the moved one with \"tragus merge\".");
            } catch (StoreException e) {
                reasons.add(folder + " (" + e.getMessage() + ")");
            }
        }
        return new StoreException(problem + " A copy could not be written to " + String.join(", ", reasons) + ".");
    }

    private boolean isInPlace(Path part) {
        return identity(part).equals(Optional.ofNullable(identities.get(part)));
    }

    private static Optional<Object> identity(Path path) {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
