package org.tragus.app.equipment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Calibration;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** This machine's calibration profiles, each a file in the settings folder. */
public record Calibrations(Path folder) {
    /** The name that stands for no calibration. */
    public static final String NONE = "none";

    private static final String EXTENSION = ".calibration";

    /** Profiles are numbered as they are saved, since a computer's clock can be set back. One without a number has 0. */
    private record Numbered(long number, Calibration calibration) {}

    /** Returns the profiles, oldest first. */
    public List<Calibration> all() {
        return numbered().stream().map(Numbered::calibration).toList();
    }

    /** Returns the device's latest profile. If the device has none or is unknown, it returns the latest of all. */
    public Optional<Calibration> latest(Optional<String> device) {
        List<Calibration> all = all();
        return all.stream()
                .filter(known -> device.equals(Optional.of(known.device())))
                .reduce((older, newer) -> newer)
                .or(() -> all.stream().reduce((older, newer) -> newer));
    }

    /** Returns the profile of this name, or empty for {@link #NONE}. It throws if there is none. */
    public Optional<Calibration> named(String name) {
        if (name.equals(NONE)) {
            return Optional.empty();
        }
        List<Calibration> all = all();
        Optional<Calibration> found =
                all.stream().filter(known -> known.name().equals(name)).findFirst();
        BadInputException.require(
                found.isPresent(),
                "there is no calibration \"{}\"; this machine has {}",
                name,
                all.stream().map(Calibration::name).toList());
        return found;
    }

    public static String requireName(String name) {
        BadInputException.require(
                name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,59}") && !name.equals(NONE),
                "\"{}\" cannot name a calibration; use letters, digits, spaces and . _ -",
                name);
        return name;
    }

    /** Replaces a profile of the same name. The new one is the latest, whatever its date. */
    public Path save(Calibration calibration) {
        Path file = folder.resolve(requireName(calibration.name()) + EXTENSION);
        long number = numbered().stream().mapToLong(Numbered::number).max().orElse(0) + 1;
        try {
            Files.createDirectories(folder);
            Path partial = Files.writeString(
                    folder.resolve(".partial"),
                    Numbers.fill(
                            """
                            # The levels are what 0 dBFS would give. The profile with the highest number is the latest.
                            number = {}
                            device = {}
                            headphones = {}
                            date = {}
                            left-db-spl = {}
                            right-db-spl = {}
                            """,
                            number,
                            calibration.device(),
                            calibration.headphones().replaceAll("\\R", " "),
                            calibration.date(),
                            Numbers.significant(calibration.leftDbSpl(), 8),
                            Numbers.significant(calibration.rightDbSpl(), 8)));
            return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }

    /** Takes a profile out of use by renaming its file, and returns the new path. */
    public Path retire(String name) {
        Path file = folder.resolve(named(requireName(name)).orElseThrow().name() + EXTENSION);
        try {
            return Files.move(file, Path.of(file + ".retired"), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }

    private List<Numbered> numbered() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .sorted()
                    .map(Calibrations::read)
                    .sorted(Comparator.comparingLong(Numbered::number)
                            .thenComparing(known -> known.calibration().date()))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.about(folder, e);
        }
    }

    private static Numbered read(Path file) {
        SettingsFile settings = SettingsFile.read(file);
        String name = file.getFileName().toString();
        String number = settings.values().getOrDefault("number", "0");
        BadInputException.require(number.matches("\\d{1,9}"), "{}: number: \"{}\" is not a whole number", file, number);
        return new Numbered(
                Long.parseLong(number),
                new Calibration(
                        name.substring(0, name.length() - EXTENSION.length()),
                        settings.values().getOrDefault("device", ""),
                        settings.values().getOrDefault("headphones", ""),
                        settings.values().getOrDefault("date", ""),
                        settings.decibels("left-db-spl"),
                        settings.decibels("right-db-spl")));
    }
}
