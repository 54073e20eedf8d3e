package org.tragus.stimuli.hrtf.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.file.HrirFileName.Scheme;
import org.tragus.stimuli.hrtf.measurement.Clusters;
import org.tragus.stimuli.hrtf.measurement.DistanceShells;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** An HRTF as a folder of WAV files, each named for its direction, as in az30_el-10.wav. */
public final class HrirFolder {
    static final double MAX_SECONDS = 20;
    /** Matches the folders in which MIT's sets keep one elevation each. */
    static final String ELEVATION_FOLDER_REGEX = "(?i)elev-?\\d+";

    private static final int MAX_HINT_DEPTH = 5;
    private static final int MAX_FILES = 100_000;
    private static final int MAX_FILE_WARNINGS = 3;
    private static final long MAX_SAMPLES = 200_000_000;

    /** A file whose name and header have been read. {@code label} is its path within the folder. */
    private record Entry(Path file, String label, HrirFileName name, int channels, int rateHz, long frames) {
        boolean holds(int ear) {
            return channels == 2 || name.ear() == ear;
        }
    }

    /** The key that pairs the files of the left and the right ear. */
    private record Place(Direction direction, double distanceMetres) {}

    private HrirFolder() {}

    public static String fileName(Direction direction) {
        return "az" + Numbers.significant(direction.azimuthDeg(), 6) + "_el"
                + Numbers.significant(direction.elevationDeg(), 6) + ".wav";
    }

    static boolean holdsHrirs(Path path) {
        return Files.isDirectory(path)
                && files(path).stream()
                        .anyMatch(
                                file -> HrirFileName.matches(file.getFileName().toString()));
    }

    static HrtfFile read(String name, Path folder, HrtfSelection selection) {
        List<Entry> entries = entries(folder);
        Scheme scheme = entries.get(0).name().scheme();
        ReadingNotes notes = new ReadingNotes(name);
        notes.describe("File names", scheme.description);
        if (scheme != Scheme.ANGLES) {
            notes.describe("RoomType", "free field");
        }
        List<Measurement> all = measurements(folder, entries, notes);
        List<Measurement> used = BadInputException.naming(folder.toString(), () -> {
            selection.requireOnly("a folder", "distance");
            return MeasurementScreening.withoutRepeats(
                    DistanceShells.choose(MeasurementScreening.usable(all, "the files", notes), selection, notes),
                    notes);
        });
        if (scheme == Scheme.MIT_COMPACT
                && used.stream().noneMatch(one -> one.direction().side() > 0)) {
            notes.describe("Left side", "mirrored from the right, as the compact set intends");
            used = Stream.concat(
                            used.stream(),
                            used.stream()
                                    .filter(one -> one.direction().side() < 0)
                                    .map(HrirFolder::mirrored))
                    .toList();
        }
        StringBuilder hashes = new StringBuilder();
        entries.forEach(entry -> hashes.append(entry.label()).append(Sha256.of(entry.file())));
        return HrtfFile.of(name, used, Sha256.of(hashes.toString().getBytes(UTF_8)), notes);
    }

    private static Measurement mirrored(Measurement one) {
        Hrir response = one.response();
        return new Measurement(
                one.index(),
                one.label(),
                one.direction().mirrored(),
                one.distanceMetres(),
                new Hrir(/* left= */ response.right(), /* right= */ response.left(), response.sampleRateHz()));
    }

    /** Checks every name and header before any samples are read. */
    private static List<Entry> entries(Path folder) {
        List<Path> files = files(folder);
        if (files.isEmpty()) {
            throw new BadInputException(folder + ": the folder holds no WAV files" + subfolderHint(folder));
        }
        BadInputException.require(
                files.size() <= MAX_FILES,
                "{}: it holds {} files, and the limit is {}",
                folder,
                files.size(),
                MAX_FILES);
        List<Entry> entries = new ArrayList<>();
        for (Path file : files) {
            Entry entry = entry(folder, file);
            Entry first = entries.isEmpty() ? entry : entries.get(0);
            BadInputException.require(
                    entry.name().scheme() == first.name().scheme(),
                    "{} and {} are named in different ways; keep each set in a folder of its own",
                    first.file(),
                    file);
            BadInputException.require(
                    entry.rateHz() == first.rateHz(),
                    "{} has another sample rate than the files before it: {} Hz, where {} has {} Hz",
                    file,
                    entry.rateHz(),
                    first.label(),
                    first.rateHz());
            BadInputException.require(
                    (double) entry.frames() * entry.channels() * files.size() <= MAX_SAMPLES,
                    "{}: {} files as long as {} pass the limit of {} samples",
                    folder,
                    files.size(),
                    entry.label(),
                    MAX_SAMPLES);
            entries.add(entry);
        }
        return entries;
    }

    private static Entry entry(Path folder, Path file) {
        HrirFileName name = BadInputException.naming(
                file.toString(),
                () -> HrirFileName.parse(file.getFileName().toString())
                        .orElseThrow(() -> new BadInputException("the name must give the direction, as in"
                                + " az30_el-10.wav, or as MIT, LISTEN and SADIE name their files")));
        try (SoundFileReader header = SoundFileReader.open(file, MAX_SECONDS)) {
            BadInputException.require(
                    header.channels() == 2 || (header.channels() == 1 && name.ear() >= 0),
                    "{} has {}, and a response needs both ears",
                    file,
                    Numbers.count(header.channels(), "channel"));
            return new Entry(
                    file,
                    folder.relativize(file)
                            .toString()
                            .replace(file.getFileSystem().getSeparator(), "/"),
                    name,
                    header.channels(),
                    header.sampleRateHz(),
                    header.frames());
        }
    }

    private static List<Measurement> measurements(Path folder, List<Entry> entries, ReadingNotes notes) {
        List<Map<Place, Entry>> ears = List.of(byPlace(entries, 0), byPlace(entries, 1));
        boolean mit = entries.get(0).name().scheme() == Scheme.MIT_FULL;
        int firstEar = ears.get(0).isEmpty() ? 1 : 0;
        boolean oneEar = mit && ears.get(1 - firstEar).isEmpty();
        if (oneEar) {
            notes.warn("it holds only the {} ear, so the other is its mirror image", firstEar == 0 ? "left" : "right");
        } else if (mit) {
            notes.warn("the L and R files are used as the two ears, and MIT measured them with different pinnae; the"
                    + " modification symmetric keeps one of them");
        }
        for (Entry entry : entries) {
            Place place = place(entry, oneEar);
            BadInputException.require(
                    ears.get(oneEar ? firstEar : 0).containsKey(place)
                            && ears.get(oneEar ? firstEar : 1).containsKey(place),
                    "{}: {} holds one ear, and no file holds the other for that direction",
                    folder,
                    entry.label());
        }
        int length = (int) entries.stream().mapToLong(Entry::frames).max().orElseThrow();
        List<Measurement> all = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        ears.get(firstEar).forEach((place, entry) -> {
            Entry partner = requireNonNull(ears.get(oneEar ? firstEar : 1).get(place(entry, oneEar)));
            List<double[]> channels = new ArrayList<>(channels(entry, warnings));
            if (entry.channels() == 1) {
                channels.add(1 - firstEar, channels(partner, warnings).get(partner.channels() - 1));
            }
            all.add(new Measurement(
                    all.size(),
                    entry.label(),
                    place.direction(),
                    place.distanceMetres(),
                    padded(channels, length, entry.rateHz())));
        });
        // Files from one program tend to share a fault, so only the first few warnings are shown.
        warnings.stream().limit(MAX_FILE_WARNINGS).forEach(notes::pass);
        if (warnings.size() > MAX_FILE_WARNINGS) {
            notes.warn("its files drew {} more such warnings", warnings.size() - MAX_FILE_WARNINGS);
        }
        return all;
    }

    static Hrir padded(List<double[]> ears, int length, int rateHz) {
        return Hrir.of(new Stereo(Arrays.copyOf(ears.get(0), length), Arrays.copyOf(ears.get(1), length), rateHz));
    }

    private static List<double[]> channels(Entry entry, Set<String> warnings) {
        SoundFile sound = SoundFileReader.read(entry.file(), MAX_SECONDS);
        warnings.addAll(sound.warningsAsResponse(entry.file().toString()));
        return sound.channels();
    }

    private static Place place(Entry entry, boolean mirrored) {
        Direction direction = entry.name().direction();
        return new Place(
                mirrored ? direction.mirrored() : direction, entry.name().distanceMetres());
    }

    /** The files that hold this ear. A pole may be named with several azimuths, as a turntable gives them. */
    private static Map<Place, Entry> byPlace(List<Entry> entries, int ear) {
        List<Entry> holding = entries.stream().filter(entry -> entry.holds(ear)).toList();
        for (List<Entry> same :
                Clusters.byDirection(holding, entry -> entry.name().direction())) {
            Map<Place, Entry> seen = new LinkedHashMap<>();
            for (Entry entry : same) {
                Direction direction = entry.name().direction();
                boolean pole = Math.abs(direction.elevationDeg()) == 90;
                Entry earlier = seen.put(
                        new Place(
                                pole ? direction : same.get(0).name().direction(),
                                entry.name().distanceMetres()),
                        entry);
                if (earlier != null) {
                    throw new BadInputException(Numbers.fill(
                            "{} and {} are both for {}; keep one of them", earlier.file(), entry.file(), direction));
                }
            }
        }
        Map<Place, Entry> found = new LinkedHashMap<>();
        holding.forEach(entry -> found.put(place(entry, false), entry));
        return found;
    }

    /** Names the folders below this one that hold sound files, since databases unpack into several levels. */
    private static String subfolderHint(Path folder) {
        try (Stream<Path> below = Files.walk(folder, MAX_HINT_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = below.limit(MAX_FILES)
                    .filter(file ->
                            String.valueOf(file.getFileName()).matches("(?i)[^.].*" + SoundFileReader.EXTENSION_REGEX))
                    .map(file -> file.resolveSibling(""))
                    .map(parent -> String.valueOf(parent.getFileName()).matches(ELEVATION_FOLDER_REGEX)
                            ? parent.resolveSibling("")
                            : parent)
                    .distinct()
                    .sorted()
                    .toList();
            return found.isEmpty() ? "" : "; name one of its subfolders that do: " + ReadingNotes.list(found);
        } catch (IOException | UncheckedIOException unreadable) {
            return "";
        }
    }

    /** The folder's sound files or, if it has none, those in MIT's subfolders elev-40 to elev90. */
    private static List<Path> files(Path folder) {
        Predicate<String> sound = name -> name.matches("(?i)[^.].*" + SoundFileReader.EXTENSION_REGEX);
        List<Path> own = list(folder, sound);
        return own.isEmpty()
                ? list(folder, name -> name.matches(ELEVATION_FOLDER_REGEX)).stream()
                        .filter(Files::isDirectory)
                        .flatMap(ring -> list(ring, sound).stream())
                        .toList()
                : own;
    }

    static List<Path> list(Path folder, Predicate<String> named) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> named.test(file.getFileName().toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.about(folder, e);
        }
    }
}
