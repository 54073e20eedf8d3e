package org.tragus.stimuli.hrtf.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.sofa.Release010Sofa;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.toolbox.cipic.CipicFile;

/** Opens HRTFs exactly as release 0.1.0 did, faults included, and tells how that differs from today's reading. */
public final class Release010Hrtfs {
    private static final String EXTENSION_REGEX = "\\.(?i:wav|aif[fc]?|flac)";
    private static final Pattern NAME =
            Pattern.compile("(?i).*?azi?_?(-?\\d+(?:[.,]\\d+)?)[_ ]*ele?_?(-?\\d+(?:[.,]\\d+)?)" + EXTENSION_REGEX);

    private Release010Hrtfs() {}

    public static HrtfFile read(String name) {
        if (isReadAsBefore(name)) {
            return HrtfFile.read(name);
        }
        Path path = UserPath.of(name);
        return Files.isDirectory(path)
                ? folder(path)
                : new HrtfFile(name, Release010Sofa.read(path), Sha256.of(path), Map.of(), List.of());
    }

    public static Optional<String> misreading(String name) {
        if (isReadAsBefore(name)) {
            return Optional.empty();
        }
        MeasuredHrtf old;
        try {
            old = (MeasuredHrtf) read(name).hrtf();
        } catch (BadInputException refused) {
            return Optional.empty();
        }
        try {
            HrtfFile today = HrtfFile.read(name);
            return difference(old, (MeasuredHrtf) today.hrtf())
                    .map(difference -> "release 0.1.0 misread " + name + ": " + difference);
        } catch (BadInputException refused) {
            return Optional.of("release 0.1.0 misread " + name + ", which is now refused: " + refused.getMessage());
        }
    }

    private static boolean isReadAsBefore(String name) {
        return CipicFile.isMatFile(UserPath.of(name)) && !Files.isDirectory(UserPath.of(name));
    }

    private static Optional<String> difference(MeasuredHrtf old, MeasuredHrtf current) {
        int count = old.directions().size();
        if (count != current.directions().size()) {
            return Optional.of(Numbers.fill(
                    "it used {}, where {} are used now; hrtf info says which are left out, and why",
                    Numbers.count(count, "measurement"),
                    current.directions().size()));
        }
        if (!old.directions().equals(current.directions())) {
            double worstDeg = IntStream.range(0, count)
                    .mapToDouble(i -> old.directions()
                            .get(i)
                            .vector()
                            .degreesTo(current.directions().get(i).vector()))
                    .max()
                    .orElseThrow();
            return Optional.of(
                    Numbers.fill("it placed the measurements up to {} deg from where they belong", worstDeg));
        }
        if (IntStream.range(0, count)
                .allMatch(i -> old.responses()
                        .get(i)
                        .hasSameSamples(current.responses().get(i)))) {
            return Optional.empty();
        }
        double worstSeconds = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(old.responses().get(i).itdSeconds()
                        - current.responses().get(i).itdSeconds()))
                .max()
                .orElseThrow();
        return Optional.of(Numbers.fill(
                "its impulse responses differ from the right ones, and their ITDs by up to {} us",
                Math.round(worstSeconds * 1e6)));
    }

    private static HrtfFile folder(Path folder) {
        List<Direction> directions = new ArrayList<>();
        List<SoundFile> wavs = new ArrayList<>();
        StringBuilder hashes = new StringBuilder();
        for (Path file : HrirFolder.list(folder, entry -> entry.matches("(?i)[^.].*" + EXTENSION_REGEX))) {
            Matcher name = NAME.matcher(file.getFileName().toString());
            BadInputException.require(name.matches(), "{}: release 0.1.0 could not read this name", file);
            wavs.add(SoundFileReader.readAs(file, HrirFolder.MAX_SECONDS, true));
            directions.add(new Direction(
                    Double.parseDouble(name.group(1).replace(',', '.')),
                    Double.parseDouble(name.group(2).replace(',', '.'))));
            hashes.append(file.getFileName()).append(Sha256.of(file));
        }
        BadInputException.require(
                wavs.stream().map(SoundFile::sampleRateHz).distinct().count() == 1
                        && wavs.stream().allMatch(wav -> wav.channels().size() == 2),
                "{}: release 0.1.0 could not read this folder",
                folder);
        int length = wavs.stream().mapToInt(SoundFile::frames).max().orElseThrow();
        List<Hrir> responses = wavs.stream()
                .map(wav -> HrirFolder.padded(wav.channels(), length, wav.sampleRateHz()))
                .toList();
        return new HrtfFile(
                folder.toString(),
                new MeasuredHrtf(folder.toString(), directions, responses),
                Sha256.of(hashes.toString().getBytes(UTF_8)),
                Map.of(),
                List.of());
    }
}
