package org.tragus.results.store.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.key.InputResolver;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.results.store.Database;
import org.tragus.results.store.input.ArchiveTables;
import org.tragus.results.store.input.InputSearch;
import org.tragus.results.store.input.StoredInput;
import org.tragus.results.store.input.StoredPath;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.HrtfSource;

/**
 * Locates one stored session's input files. A path in the protocol is first resolved as it was when the session began,
 * which gives the name of a stored input. That input is then looked for by its hash. Only the constructor uses the
 * database.
 */
public final class SessionInputs implements InputResolver {
    /**
     * The present place of a stored input.
     *
     * @param file where the input is; if it is not {@code intact}, the changed file that stands in its place, if any
     */
    public record Place(StoredInput input, Optional<Path> file, boolean intact) {}

    /**
     * What a path in the protocol turned out to mean.
     *
     * @param from the stored folders that it may start from
     * @param hrtfs those that were taken from it, if it is a folder of HRTFs
     */
    public record Resolution(List<StoredPath> from, StoredPath name, List<StoredPath> hrtfs) {}

    private final Path databaseFolder;
    private final StoredPath protocolFolder;
    private final StoredPath workingFolder;
    private final Map<String, List<StoredPath>> archivedRequests;
    private final ProtocolSource source;
    private final List<Place> places = new ArrayList<>();
    private final Map<StoredPath, Place> byName = new LinkedHashMap<>();
    private final Map<Path, Set<StoredPath>> storedFolders = new HashMap<>();
    private final Map<Request, Resolution> resolutions = new LinkedHashMap<>();
    private final Set<String> misreadings = new LinkedHashSet<>();

    /** {@code notes} is told of the inputs that were found away from their stored places. */
    public SessionInputs(Database database, SessionRecord session, InputSearch search, Consumer<String> notes) {
        Sql sql = database.sql();
        databaseFolder = database.folder().normalize();
        List<StoredPath> folders = sql.list(
                        "SELECT protocol_folder, working_folder FROM sessions WHERE session = ?",
                        row -> List.of(StoredPath.of(row.getString(1)), StoredPath.of(row.getString(2))),
                        session.number())
                .get(0);
        protocolFolder = folders.get(0);
        workingFolder = folders.get(1);
        ArchiveTables archive = new ArchiveTables(sql);
        archivedRequests = archive.requests(session.number());
        List<Place> elsewhere = new ArrayList<>();
        for (StoredInput input : StoredInput.where(sql, "session = ?", session.number())) {
            // An archive must be self-contained, so its inputs are never looked for outside it.
            Optional<Path> archived = archive.input(input).flatMap(path -> path.local(databaseFolder));
            Place place = archived.map(file -> new Place(input, archived, input.isAt(file)))
                    .orElseGet(() -> locate(input, search));
            places.add(place);
            byName.putIfAbsent(input.path(), place);
            place.file()
                    .ifPresent(file -> storedFolders
                            .computeIfAbsent(file.resolveSibling(""), folder -> new LinkedHashSet<>())
                            .add(input.path().parent()));
            if (archived.isEmpty()
                    && place.intact()
                    && !place.file().equals(input.path().local(databaseFolder))) {
                elsewhere.add(place);
            }
        }
        describe(elsewhere).forEach(notes);
        ProtocolSource stored = session.provenance().source();
        source = new ProtocolSource(
                stored.name(),
                stored.text(),
                currentFolder(protocolFolder),
                stored.overrides(),
                currentFolder(workingFolder),
                Reproduction.begunByRelease010(database, session),
                this);
    }

    public ProtocolSource source() {
        return source;
    }

    public List<Place> places() {
        return places;
    }

    /** The paths that have been asked for so far. */
    public Map<Request, Resolution> resolutions() {
        return resolutions;
    }

    /** Whether a path has asked for this folder as a whole, as one of headphone measurements is. */
    public boolean readsWhole(StoredPath folder) {
        return resolutions.values().stream()
                .anyMatch(found -> found.name().equals(folder) && found.hrtfs().isEmpty());
    }

    /**
     * The folder that an input must stay with. That is its own, unless no path asked for the input because an equalizer's
     * text file includes it: then it is that file's.
     */
    public StoredPath anchorOf(StoredInput input) {
        StoredPath own = input.path().parent();
        if (!input.path().fileName().matches("(?is).*\\.txt") || isRequested(input.path()) || isRequested(own)) {
            return own;
        }
        return places.stream()
                .map(Place::input)
                .filter(earlier -> earlier.position() < input.position() && isRequested(earlier.path()))
                .reduce((earlier, later) -> later)
                .map(includer -> includer.path().parent())
                // A path that climbs further would lead out of the archive's folder of inputs.
                .filter(folder -> input.path()
                        .relativeTo(folder)
                        .filter(way -> !way.toString().startsWith("../../"))
                        .isPresent())
                .orElse(own);
    }

    private boolean isRequested(StoredPath name) {
        return resolutions.values().stream().anyMatch(found -> found.name().equals(name));
    }

    List<String> misreadings() {
        return List.copyOf(misreadings);
    }

    @Override
    public void misread(String sentence) {
        misreadings.add(sentence);
    }

    @Override
    public Optional<Path> file(Request request) {
        return resolve(request)
                .flatMap(found -> byName.containsKey(found.name()) ? fileOf(found.name()) : folderOf(found.name()))
                .map(file -> withSelector(file, request));
    }

    @Override
    public Optional<List<Path>> hrtfsIn(Request request) {
        return resolve(request).flatMap(found -> {
            List<StoredPath> hrtfs = found.hrtfs().isEmpty() ? hrtfsAmong(found.name()) : found.hrtfs();
            resolutions.put(request, new Resolution(found.from(), found.name(), hrtfs));
            List<Path> files = new ArrayList<>();
            for (StoredPath hrtf : hrtfs) {
                files.add(withSelector(
                        fileOf(hrtf).orElseThrow(() -> new BadInputException(hrtf + ": no such file or folder")),
                        request));
            }
            return files.isEmpty() ? Optional.empty() : Optional.of(files);
        });
    }

    private Place locate(StoredInput input, InputSearch search) {
        List<Path> expected = Stream.of(
                        input.path().local(databaseFolder),
                        input.path().moved(workingFolder, databaseFolder),
                        input.path().moved(protocolFolder, databaseFolder))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        Optional<Path> found = expected.stream().filter(input::isAt).findFirst().or(() -> search.find(input));
        return new Place(
                input, found.or(() -> expected.stream().filter(Files::exists).findFirst()), found.isPresent());
    }

    /** Writes one sentence for each folder in which moved inputs were found. */
    private static List<String> describe(List<Place> elsewhere) {
        return elsewhere.stream()
                .collect(Collectors.groupingBy(
                        place -> place.file().orElseThrow().resolveSibling(""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(group -> Numbers.fill(
                        "{} is gone or has changed; {} has the stored hash and is used instead{}",
                        group.get(0).input().name(),
                        group.get(0).file().orElseThrow(),
                        group.size() == 1
                                ? ""
                                : ", and likewise " + Numbers.count(group.size() - 1, "other file") + " there"))
                .toList();
    }

    private Path currentFolder(StoredPath folder) {
        return folder.local(databaseFolder)
                .filter(Files::isDirectory)
                .or(() -> folder.moved(workingFolder, databaseFolder))
                .orElse(databaseFolder);
    }

    private Optional<Resolution> resolve(Request request) {
        if (!resolutions.containsKey(request)) {
            List<StoredPath> from = startingFolders(request);
            from.stream()
                    .map(folder -> archivedRequests.getOrDefault(ArchiveTables.key(folder, request.text()), List.of()))
                    .filter(names -> !names.isEmpty())
                    .map(names -> new Resolution(from, names.get(0), names.subList(1, names.size())))
                    .findFirst()
                    .or(() -> storedName(request, from).map(name -> new Resolution(from, name, List.of())))
                    .ifPresent(found -> resolutions.put(request, found));
        }
        return Optional.ofNullable(resolutions.get(request));
    }

    /** A path starts from the working folder, the protocol's, or that of the table which holds it. */
    private List<StoredPath> startingFolders(Request request) {
        if (request.overridden()) {
            return List.of(workingFolder);
        }
        Set<StoredPath> folders = new LinkedHashSet<>();
        if (request.folder().equals(source.folder())) {
            folders.add(protocolFolder);
        }
        folders.addAll(storedFolders.getOrDefault(request.folder(), Set.of()));
        return List.copyOf(folders);
    }

    private Optional<StoredPath> storedName(Request request, List<StoredPath> from) {
        if (request.text().matches("(?s)~[/\\\\].*")) {
            // The home folder of the session's user is not stored, but the rest of the path tells the input.
            StoredPath rest = StoredPath.of(request.text().substring(2));
            return byName.keySet().stream()
                    .flatMap(name -> Stream.of(name, name.parent()))
                    .filter(name -> name.sharedEnding(rest) == rest.names().size())
                    .min(Comparator.comparingInt(name -> name.names().size()));
        }
        return from.stream()
                .map(folder -> folder.resolve(request.text()))
                .filter(name ->
                        byName.containsKey(name) || inputsIn(name).findAny().isPresent())
                .findFirst();
    }

    private Stream<StoredPath> inputsIn(StoredPath folder) {
        return byName.keySet().stream().filter(name -> name.parent().equals(folder));
    }

    private Optional<Path> fileOf(StoredPath name) {
        return Optional.ofNullable(byName.get(name)).flatMap(Place::file);
    }

    /** Of the folders where this one's inputs are now, the one that holds the most of them unchanged. */
    private Optional<Path> folderOf(StoredPath folder) {
        List<Place> inputs = places.stream()
                .filter(place -> place.input().path().parent().equals(folder))
                .toList();
        List<Path> candidates = inputs.stream()
                .flatMap(place -> place.file().stream())
                .map(file -> file.resolveSibling(""))
                .distinct()
                .toList();
        return candidates.stream()
                .max(Comparator.comparingLong(candidate -> inputs.stream()
                        .map(Place::input)
                        .filter(input ->
                                input.isAt(candidate.resolve(input.path().fileName())))
                        .count()));
    }

    /** Lists the stored HRTFs of a folder, in the order in which reading that folder gives them. */
    private List<StoredPath> hrtfsAmong(StoredPath folder) {
        Map<Path, List<String>> listed = new HashMap<>();
        return inputsIn(folder)
                .filter(name -> name.fileName().matches("(?i).*\\.(sofa|mat)")
                        || fileOf(name)
                                .filter(file -> listed.computeIfAbsent(file.resolveSibling(""), SessionInputs::within)
                                        .contains(file.toString()))
                                .isPresent())
                .sorted(Comparator.comparing(StoredPath::fileName))
                .toList();
    }

    private static List<String> within(Path folder) {
        try {
            return HrtfSource.within(folder);
        } catch (BadInputException none) {
            return List.of();
        }
    }

    private static Path withSelector(Path file, Request request) {
        return Path.of(file + StoredPath.selector(request.text()));
    }
}
