package org.tragus.results.store.archive;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.results.store.input.StoredInput;
import org.tragus.results.store.input.StoredPath;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.soundfile.SoundFileReader;

/**
 * Copies sessions' inputs into an archive. Each folder that they came from becomes a numbered folder below inputs, and
 * gets a further one when a name there has stood for different contents.
 */
final class InputCopies {
    /**
     * @param sha256 what the copy hashes to, which differs from the stored hash if the files in a folder were renamed
     */
    record Copy(StoredPath path, String sha256) {}

    /** {@code hashes} are by the stored name in lower case, since the archive may be unpacked where case is ignored. */
    private record Folder(StoredPath from, boolean readWhole, StoredPath path, Map<String, String> hashes) {}

    private static final int MAX_DEPTH = 2;

    private final Path archive;
    private final UnaryOperator<String> fileName;
    private final UnaryOperator<String> responseName;
    private final List<Folder> folders = new ArrayList<>();
    private final Map<StoredPath, Copy> copies = new HashMap<>();

    /** The operators rename an input, and a file within a folder of impulse responses. */
    InputCopies(Path archive, UnaryOperator<String> fileName, UnaryOperator<String> responseName) {
        this.archive = archive;
        this.fileName = fileName;
        this.responseName = responseName;
    }

    /**
     * Chooses the archive's folder for the inputs that one session read from the folder {@code from}.
     *
     * @param readWhole whether the session read every file there, so that no other may join them
     */
    StoredPath folderFor(StoredPath from, List<StoredInput> inputs, boolean readWhole) {
        Map<String, String> hashes = new LinkedHashMap<>();
        inputs.forEach(input ->
                hashes.putIfAbsent(relativePath(input, from).toString().toLowerCase(Locale.ROOT), input.sha256()));
        Folder folder = folders.stream()
                .filter(known -> known.from().equals(from) && known.readWhole() == readWhole)
                .filter(known -> readWhole
                        ? known.hashes().equals(hashes)
                        : hashes.entrySet().stream()
                                .allMatch(file -> known.hashes()
                                        .getOrDefault(file.getKey(), file.getValue())
                                        .equals(file.getValue())))
                .findFirst()
                .orElseGet(() -> {
                    Folder added = new Folder(
                            from, readWhole, StoredPath.of("inputs/" + (folders.size() + 1)), new HashMap<>());
                    folders.add(added);
                    return added;
                });
        folder.hashes().putAll(hashes);
        return folder.path();
    }

    /** The name that an input has, or would have, in the archive's {@code folder} for the stored one, {@code from}. */
    StoredPath pathOf(StoredInput input, StoredPath from, StoredPath folder) {
        return folder.resolve(
                relativePath(input, from).names().stream().map(fileName).collect(Collectors.joining("/")));
    }

    private static StoredPath relativePath(StoredInput input, StoredPath from) {
        return input.path().relativeTo(from).orElseThrow();
    }

    /** Copies the input unless it is there already. */
    Copy copy(StoredInput input, Path source, StoredPath wanted, boolean asRelease010) {
        StoredPath path = wanted;
        // Two names that differ only in case, or in the spelling of an ID, must not share a file.
        for (int number = 2; isTaken(path, input); number++) {
            path = wanted.parent().resolve(number + "/" + wanted.fileName());
        }
        StoredPath key = StoredPath.of(path.toString().toLowerCase(Locale.ROOT));
        Copy earlier = copies.putIfAbsent(key, new Copy(path, input.sha256()));
        StoredPath kept = earlier == null ? path : earlier.path();
        Path target = archive.resolve(kept.toString());
        try {
            if (earlier == null) {
                copy(input, source, target, asRelease010);
            }
        } catch (IOException e) {
            throw BadInputException.about(source, e);
        }
        boolean renamed = Files.isDirectory(target) && !input.isAt(target);
        return new Copy(kept, renamed ? input.hashOfFolder(target, asRelease010) : input.sha256());
    }

    private boolean isTaken(StoredPath path, StoredInput input) {
        Copy earlier = copies.get(StoredPath.of(path.toString().toLowerCase(Locale.ROOT)));
        return earlier != null && !earlier.sha256().equals(input.sha256());
    }

    private void copy(StoredInput input, Path source, Path target, boolean asRelease010) throws IOException {
        if (!Files.isDirectory(source)) {
            Files.createDirectories(target.resolveSibling(""));
            Files.copy(source, target);
            return;
        }
        Map<Path, Path> renamed = new LinkedHashMap<>();
        try (Stream<Path> entries = Files.walk(source, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                String name = source.relativize(file).toString();
                if (SoundFileReader.hasSoundExtension(name) && !name.startsWith(".")) {
                    Path copy = target.resolve(responseName.apply(name));
                    Files.createDirectories(copy.resolveSibling(""));
                    renamed.put(Files.copy(file, copy), target.resolve(name));
                }
            }
        }
        if (input.hashOfFolder(target, asRelease010).isEmpty()) {
            // The names give the directions, and cannot be read without the ID. The search for IDs then warns of them.
            for (Map.Entry<Path, Path> file : renamed.entrySet()) {
                Files.createDirectories(file.getValue().resolveSibling(""));
                Files.move(file.getKey(), file.getValue());
            }
        }
    }
}
