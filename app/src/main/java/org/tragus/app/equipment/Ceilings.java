package org.tragus.app.equipment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** This machine's ceilings: in dB SPL where a calibration applies, and in dBFS where none does. */
public record Ceilings(double levelDbSpl, double peakDbSpl, double levelDbfs, double peakDbfs) {
    private static final double DEFAULT_LEVEL_DB_SPL = 85;
    private static final double DEFAULT_PEAK_DB_SPL = 105;
    private static final List<String> KEYS = List.of("level-db-spl", "level-dbfs", "peak-db-spl", "peak-dbfs");

    /** Reads the ceilings. A missing file or key gives the default. */
    static Ceilings read(Path file) {
        SettingsFile settings = Files.exists(file) ? SettingsFile.read(file) : new SettingsFile(file, Map.of());
        settings.values()
                .keySet()
                .forEach(key -> BadInputException.require(
                        KEYS.contains(key), "{}: there is no ceiling \"{}\"; they are {}", file, key, KEYS));
        return new Ceilings(
                value(settings, "level-db-spl", DEFAULT_LEVEL_DB_SPL),
                value(settings, "peak-db-spl", DEFAULT_PEAK_DB_SPL),
                value(settings, "level-dbfs", Rig.UNCALIBRATED.levelDbfs()),
                value(settings, "peak-dbfs", Rig.UNCALIBRATED.peakDbfs()));
    }

    /** Converts the ceilings to dBFS under one calibration, ignoring all other profiles. */
    public Rig forCalibration(Optional<Calibration> calibration) {
        return calibration
                .map(known -> new Rig(calibration, levelDbSpl - known.louderDbSpl(), peakDbSpl - known.louderDbSpl()))
                .orElseGet(() -> new Rig(calibration, levelDbfs, peakDbfs));
    }

    /**
     * The strictest ceilings that are known for a device, whichever calibration is {@code chosen} to set the levels.
     * The program cannot tell which headphones are plugged in, so each of the device's profiles counts. A device with no profile
     * may be a calibrated one under another name, so all profiles count for it, and so do the ceilings in dBFS.
     *
     * @param device empty when nothing is played, and then taken to be that of the chosen calibration
     * @param profiles all the profiles of this machine
     */
    public Rig strictest(Optional<Calibration> chosen, Optional<String> device, List<Calibration> profiles) {
        Optional<String> name = device.or(() -> chosen.map(Calibration::device));
        List<Calibration> deviceProfiles = Stream.concat(profiles.stream(), chosen.stream())
                .filter(profile -> name.equals(Optional.of(profile.device())))
                .toList();
        Rig rig = forCalibration(chosen);
        for (Calibration profile : deviceProfiles.isEmpty() ? profiles : deviceProfiles) {
            rig = lowered(
                    rig,
                    forCalibration(Optional.of(profile)),
                    Numbers.fill(
                            "{}the stricter calibration \"{}\" of {} sets it, until \"tragus calibrate --retire\" takes that out of use",
                            chosen.map(known -> "as \"" + known.name() + "\" measures it; ")
                                    .orElse(""),
                            profile.name(),
                            deviceProfiles.isEmpty() ? "\"" + profile.device() + "\"" : "this device"));
        }
        return deviceProfiles.isEmpty()
                ? lowered(rig, forCalibration(Optional.empty()), "this device has no calibration of its own")
                : rig;
    }

    private static Rig lowered(Rig rig, Rig other, String source) {
        return other.levelDbfs() >= rig.levelDbfs() && other.peakDbfs() >= rig.peakDbfs()
                ? rig
                : new Rig(
                        rig.calibration(),
                        Math.min(rig.levelDbfs(), other.levelDbfs()),
                        Math.min(rig.peakDbfs(), other.peakDbfs()),
                        Optional.of(source));
    }

    private static double value(SettingsFile settings, String key, double defaultValue) {
        return settings.values().containsKey(key) ? settings.decibels(key) : defaultValue;
    }
}
