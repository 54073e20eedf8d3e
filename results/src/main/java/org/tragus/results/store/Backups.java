package org.tragus.results.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tragus.results.store.sql.Sql;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;

/** Dated copies of a database, in a folder beside it. They are numbered too, since a clock can be set back. */
public final class Backups {
    public static final int MAX_KEPT = 10;

    private static final Pattern NAME = Pattern.compile("(\\d{4,9})_\\d{4}-\\d\\d-\\d\\d_\\d{6}Z\\.db");
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Sql sql;

    Backups(Sql sql) {
        this.sql = sql;
    }

    /** Writes a copy, and only then removes the oldest ones beyond {@link #MAX_KEPT}. */
    public Path write() {
        Path partial = folder().resolve("." + UUID.randomUUID() + ".partial");
        try {
            Files.createDirectories(folder());
            try {
                sql.copyTo(partial);
                List<Path> earlier = files();
                long number = earlier.isEmpty() ? 1 : number(earlier.get(earlier.size() - 1)) + 1;
                Path backup = Files.move(
                        partial,
                        folder().resolve(String.format(Locale.ROOT, "%04d_%s.db", number, DATE.format(Instant.now()))),
                        StandardCopyOption.ATOMIC_MOVE);
                for (Path old : earlier.subList(0, Math.max(0, earlier.size() + 1 - MAX_KEPT))) {
                    // A backup that someone has run a session in holds answers that are nowhere else.
                    if (!Files.exists(Path.of(old + "-locks"))) {
                        Files.deleteIfExists(old);
                    }
                }
                return backup;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new StoreException(
                    String.valueOf(BadInputException.about(folder(), e).getMessage()), e);
        }
    }

    /** Lists the backups, oldest first. Other files in the folder are ignored. */
    List<Path> files() {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .sorted(Comparator.comparingLong(Backups::number))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.about(folder(), e);
        }
    }

    private Path folder() {
        return Path.of(sql.file() + "-backups");
    }

    private static long number(Path backup) {
        String name = backup.getFileName().toString();
        return Long.parseLong(name.substring(0, name.indexOf('_')));
    }
}
