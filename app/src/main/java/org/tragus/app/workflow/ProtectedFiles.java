package org.tragus.app.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.tragus.results.archive.SubjectKey;
import org.tragus.results.store.input.KnownFiles;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** Refuses an output that would replace a database, a file that belongs to one, or a known input. */
final class ProtectedFiles {
    private static final Pattern COMPANION = Pattern.compile("(.+)-(wal|shm|journal)");
    private static final Pattern DATABASE_NAME = Pattern.compile("(?i).*\\.(db|sqlite3?|tragus)");
    private static final int MIN_PAGE_BYTES = 512;
    private static final Pattern SETTINGS_NAME = Pattern.compile(".*(\\.calibration|ceilings\\.properties)");
    private static final int MAX_ENTRIES = 10_000;
    /** A folder of HRTFs may hold folders of responses, which may have a folder for each elevation. */
    private static final int MAX_DEPTH = 3;

    private ProtectedFiles() {}

    /** {@code target} is {@code file} with its links resolved. */
    static void check(Path file, Path target, List<Path> inputs) {
        for (Path name : List.of(file.toAbsolutePath(), target)) {
            Matcher companion = COMPANION.matcher(name.toString());
            if (companion.matches() && KnownFiles.isDatabase(Path.of(companion.group(1)))) {
                throw new BadInputException(
                        file + " belongs to the database " + companion.group(1) + "; choose another name");
            }
        }
        for (Path input : inputs) {
            BadInputException.require(
                    !covers(withoutOptions(input), target),
                    "{} is an input of this command; give -o another name",
                    file);
        }
        BadInputException.require(
                !KnownFiles.isDatabase(target), "{} is a database, and is never replaced; choose another name", file);
        BadInputException.require(
                !Files.exists(target)
                        || !SETTINGS_NAME.matcher(target.toString()).matches(),
                "{} is a calibration or holds ceilings, and is never replaced; choose another name",
                file);
        BadInputException.require(
                !holdsDatabase(target),
                "{} is an archive with a database, and is never replaced; choose another name",
                file);
        BadInputException.require(
                !SubjectKey.isOne(target),
                "{} is the key to an archive's codes, and is never replaced; choose another name",
                file);
        boolean sound = SoundFileReader.hasSoundExtension(target.toString());
        if (!Files.exists(target) && !sound) {
            return;
        }
        for (Path database : databases(file, target, inputs)) {
            for (KnownFiles.Known known : KnownFiles.in(database, target)) {
                BadInputException.require(
                        !covers(known.path(), target),
                        "{} is {}{} in {}, and is never replaced; choose another name",
                        file,
                        Files.isDirectory(known.path()) ? "part of " : "",
                        known.role(),
                        database);
                // Every sound file in an input folder is read, so adding one changes that input.
                BadInputException.require(
                        !sound || !isSame(known.path(), target.resolveSibling("")),
                        "{} would change its folder, which is {} in {}; choose another folder",
                        file,
                        known.role(),
                        database);
            }
        }
    }

    /**
     * Finds the databases whose inputs are protected: the open ones, any beside the output, and those with a database's
     * usual extension in the current folder or above the output.
     */
    private static Set<Path> databases(Path file, Path target, List<Path> inputs) {
        Set<Path> found = new LinkedHashSet<>(KnownFiles.openedDatabases());
        inputs.stream()
                .filter(ProtectedFiles::hasWholePages)
                .map(Path::toAbsolutePath)
                .forEach(found::add);
        Predicate<Path> named = path -> DATABASE_NAME.matcher(path.toString()).matches();
        found.add(Path.of("tragus.db").toAbsolutePath());
        found.addAll(entries(Path.of("").toAbsolutePath(), named));
        for (Path output : new LinkedHashSet<>(List.of(file.toAbsolutePath().normalize(), target))) {
            Path folder = output.resolveSibling("");
            found.addAll(entries(folder, named.or(ProtectedFiles::hasWholePages)));
            for (Path above = folder.getParent(); above != null; above = above.getParent()) {
                found.addAll(entries(above, named));
            }
        }
        return found;
    }

    private static boolean holdsDatabase(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().endsWith("tragus.db"));
        } catch (IOException notAZip) {
            return false;
        }
    }

    private static List<Path> entries(Path folder, Predicate<Path> wanted) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MAX_ENTRIES).filter(wanted).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static boolean hasWholePages(Path file) {
        return file.toFile().isFile() && file.toFile().length() % MIN_PAGE_BYTES == 0;
    }

    /** Whether the target is this file, or one of the HRTFs and sounds that are read from this folder. */
    private static boolean covers(Path input, Path target) {
        if (!Files.isDirectory(input) || !Files.exists(target)) {
            return isSame(input, target);
        }
        try (Stream<Path> files = Files.walk(input, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return files.limit(MAX_ENTRIES)
                    .filter(file -> file.toString().matches("(?is).*\\.(sofa|mat)")
                            || SoundFileReader.hasSoundExtension(file.toString()))
                    .anyMatch(file -> isSame(file, target));
        } catch (IOException | UncheckedIOException unreadable) {
            return target.startsWith(input.toAbsolutePath().normalize());
        }
    }

    /** A table or an HRTF may be named with options, as in {@code trials.xlsx#sheet=Main}. */
    private static Path withoutOptions(Path input) {
        return Files.exists(input) ? input : Path.of(input.toString().replaceFirst("#\\p{Alpha}+=[^/\\\\]*$", ""));
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
