package org.tragus.stimuli.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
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
final class Release010Hrtfs {
    private static final String ENDING = "\\.(?i:wav|aif[fc]?|flac)";
    private static final Pattern NAME =
            Pattern.compile("(?i).*?azi?_?(-?\\d+(?:[.,]\\d+)?)[_ ]*ele?_?(-?\\d+(?:[.,]\\d+)?)" + ENDING);

    private Release010Hrtfs() {}

    static HrtfSource open(String name, int plainRateHz) {
        if (isReadAsBefore(name)) {
            return HrtfSource.open(name, plainRateHz);
        }
        Path path = UserPath.of(name);
        return Files.isDirectory(path)
                ? folder(path)
                : new HrtfSource(name, Release010Sofa.read(path), Sha256.of(path), Map.of(), List.of());
    }

    static Optional<String> misreading(String name) {
        if (isReadAsBefore(name)) {
            return Optional.empty();
        }
        MeasuredHrtf then;
        try {
            then = (MeasuredHrtf) open(name, 0).hrtf();
        } catch (BadInputException refused) {
            return Optional.empty();
        }
        try {
            HrtfSource today = HrtfSource.open(name, 0);
            return difference(then, (MeasuredHrtf) today.hrtf())
                    .map(difference -> "release 0.1.0 misread " + name + ": " + difference);
        } catch (BadInputException refused) {
            return Optional.of("release 0.1.0 misread " + name + ", which is now refused: " + refused.getMessage());
        }
    }

    private static boolean isReadAsBefore(String name) {
        return HrtfSource.isBuiltIn(name)
                || (CipicFile.isMatFile(UserPath.of(name)) && !Files.isDirectory(UserPath.of(name)));
    }

    private static Optional<String> difference(MeasuredHrtf then, MeasuredHrtf now) {
        int count = then.directions().size();
        if (count != now.directions().size()) {
            return Optional.of(Numbers.fill(
                    "it used {}, where {} are used now; hrtf info says which are left out, and why",
                    Numbers.count(count, "measurement"),
                    now.directions().size()));
        }
        if (!then.directions().equals(now.directions())) {
            double worstDeg = IntStream.range(0, count)
                    .mapToDouble(i -> then.directions()
                            .get(i)
                            .vector()
                            .degreesTo(now.directions().get(i).vector()))
                    .max()
                    .orElseThrow();
            return Optional.of(
                    Numbers.fill("it placed the measurements up to {} deg from where they belong", worstDeg));
        }
        if (IntStream.range(0, count)
                .allMatch(i ->
                        then.responses().get(i).hasSameSamples(now.responses().get(i)))) {
            return Optional.empty();
        }
        double worstSeconds = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(then.responses().get(i).itdSeconds()
                        - now.responses().get(i).itdSeconds()))
                .max()
                .orElseThrow();
        return Optional.of(Numbers.fill(
                "its impulse responses differ from the right ones, and their ITDs by up to {} us",
                Math.round(worstSeconds * 1e6)));
    }

    private static HrtfSource folder(Path folder) {
        List<Direction> directions = new ArrayList<>();
        List<SoundFile> wavs = new ArrayList<>();
        StringBuilder hashes = new StringBuilder();
        for (Path file : files(folder)) {
            Matcher name = NAME.matcher(file.getFileName().toString());
            BadInputException.require(name.matches(), "{}: release 0.1.0 could not read this name", file);
            wavs.add(SoundFileReader.readAs(file, 20, true));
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
                .map(wav -> new Hrir(
                        new EarResponse(Arrays.copyOf(wav.channels().get(0), length), 0),
                        new EarResponse(Arrays.copyOf(wav.channels().get(1), length), 0),
                        wav.sampleRateHz()))
                .toList();
        return new HrtfSource(
                folder.toString(),
                new MeasuredHrtf(folder.toString(), directions, responses),
                Sha256.of(hashes.toString().getBytes(UTF_8)),
                Map.of(),
                List.of());
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> file.getFileName().toString().matches("(?i)[^.].*" + ENDING))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.about(folder, e);
        }
    }
}
