package org.tragus.stimuli.headphone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.sofa.SofaHeadphones;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/**
 * Impulse responses of one headphone on one head, measured anew each time it was put on.
 *
 * @param warnings what was assumed or left out in reading them
 */
public record Placements(List<String> names, List<Stereo> responses, List<String> warnings) {
    public static final double MAX_SECONDS = 5;

    private static final int MAX_TABLES = 200;

    public Placements {
        BadInputException.require(!responses.isEmpty(), "there are no headphone measurements");
        for (int i = 0; i < responses.size(); i++) {
            Stereo response = responses.get(i);
            BadInputException.require(
                    response.sampleRateHz() == responses.get(0).sampleRateHz(),
                    "{} is at {} Hz but {} at {} Hz; placements must share one sample rate",
                    names.get(i),
                    response.sampleRateHz(),
                    names.get(0),
                    responses.get(0).sampleRateHz());
            BadInputException.require(
                    Samples.peak(response.left()) > 0 && Samples.peak(response.right()) > 0,
                    "{} is silent in one ear",
                    names.get(i));
        }
    }

    /** Returns the file itself or, sorted by name, a folder's sound and SOFA files, or failing those its tables. */
    public static List<Path> files(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> all = entries.sorted().toList();
            List<Path> responses = withEnding(all, "\\.sofa|" + SoundFileReader.EXTENSION_REGEX);
            List<Path> found = responses.isEmpty() ? withEnding(all, HeadphoneText.ENDING) : responses;
            BadInputException.require(
                    !found.isEmpty(), "{}: the folder holds no WAV or SOFA files, and no tables", path);
            return found;
        } catch (IOException e) {
            throw BadInputException.about(path, e);
        }
    }

    public static boolean isSofa(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".sofa");
    }

    private static List<Path> withEnding(List<Path> files, String endings) {
        return files.stream()
                .filter(file -> file.getFileName().toString().matches("(?i)[^.].*(" + endings + ")"))
                .toList();
    }

    public static Placements read(List<Path> paths) {
        return read(paths, HeadphoneText.DEFAULT_RATE_HZ);
    }

    /**
     * Reads SimpleHeadphoneIR files, stereo sound files of one placement each, tables of levels, and folders of these.
     * Tables become responses at {@code tableRateHz}, or at 48 kHz if that is too low for a design.
     */
    public static Placements read(List<Path> paths, int tableRateHz) {
        return read(paths, tableRateHz, false);
    }

    /** See {@link SoundFileReader#read(Path, double, boolean)} for {@code asRelease010}. */
    public static Placements read(List<Path> paths, int tableRateHz, boolean asRelease010) {
        List<Path> files = paths.stream().flatMap(path -> files(path).stream()).toList();
        List<Path> tables = files.stream().filter(HeadphoneText::isTextFile).toList();
        if (!tables.isEmpty()) {
            files.forEach(file -> BadInputException.require(Files.exists(file), "{}: no such file or folder", file));
            BadInputException.require(
                    tables.size() == files.size(),
                    "{} is text, and other measurements are impulse responses; their levels cannot be compared, so give one kind",
                    tables.get(0));
            BadInputException.require(
                    tables.size() <= MAX_TABLES, "there are more than the limit of {} tables of levels", MAX_TABLES);
            return TablePlacements.read(tables, tableRateHz < 16_000 ? HeadphoneText.DEFAULT_RATE_HZ : tableRateHz);
        }
        List<String> names = new ArrayList<>();
        List<Stereo> responses = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path file : files) {
            List<Stereo> found = isSofa(file)
                    ? SofaHeadphones.read(file, warnings::add)
                    : List.of(fromWav(file, asRelease010, warnings));
            for (int i = 0; i < found.size(); i++) {
                names.add(file.getFileName() + (found.size() > 1 ? " #" + (i + 1) : ""));
            }
            responses.addAll(found);
        }
        return new Placements(List.copyOf(names), List.copyOf(responses), List.copyOf(warnings));
    }

    public int sampleRateHz() {
        return responses.get(0).sampleRateHz();
    }

    private static Stereo fromWav(Path file, boolean asRelease010, List<String> warnings) {
        SoundFile wav = SoundFileReader.readAs(file, MAX_SECONDS, asRelease010);
        BadInputException.require(
                !HeadphoneFilter.isMarked(wav),
                "{} is a finished filter, not a measurement; inverting it would double the headphone's colour",
                file);
        BadInputException.require(
                wav.channels().size() == 2,
                "{} has {}, and a measurement needs the left and the right ear",
                file,
                Numbers.count(wav.channels().size(), "channel"));
        warnings.addAll(wav.warningsAsResponse(file.toString()));
        return new Stereo(wav.channels().get(0), wav.channels().get(1), wav.sampleRateHz());
    }
}
