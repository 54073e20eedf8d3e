package org.tragus.app.equipment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;

/** The folder with ceilings.properties, and a file for each calibration. */
public record MachineSettings(Path folder) {
    /** TRAGUS_SETTINGS, or else a folder named tragus where the system keeps a user's settings. */
    public static MachineSettings ofUser() {
        Function<String, Optional<String>> variable =
                name -> Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
        return new MachineSettings(Optional.ofNullable(System.getProperty("tragus.settings"))
                .or(() -> variable.apply("TRAGUS_SETTINGS"))
                .map(Path::of)
                .or(() -> variable.apply("XDG_CONFIG_HOME")
                        .or(() -> variable.apply("APPDATA"))
                        .map(base -> Path.of(base, "tragus")))
                .orElseGet(() ->
                        Path.of(variable.apply("HOME").orElse(System.getProperty("user.home")), ".config", "tragus")));
    }

    public Calibrations calibrations() {
        return new Calibrations(folder);
    }

    public Ceilings ceilings() {
        return Ceilings.read(folder.resolve("ceilings.properties"));
    }

    /**
     * With the calibration of that name, or without a name the latest for the device.
     *
     * @param audio the sound device as the user named it; empty if nothing is to be played
     */
    public Rig rig(Optional<String> calibrationName, Optional<String> audio) {
        return rigUnder(
                calibrationName.isPresent()
                        ? calibrations().named(calibrationName.get())
                        : calibrations().all().isEmpty()
                                ? Optional.empty()
                                : calibrations().latest(device(audio)),
                audio);
    }

    /** The calibration need not be one of this machine's profiles: a continued session brings its own. */
    public Rig rigUnder(Optional<Calibration> calibration, Optional<String> audio) {
        List<Calibration> profiles = calibrations().all();
        // Looking for sound cards takes time, and without any calibration the device makes no difference.
        return profiles.isEmpty() && calibration.isEmpty()
                ? ceilings().under(calibration)
                : ceilings().strictest(calibration, device(audio), profiles);
    }

    private static Optional<String> device(Optional<String> audio) {
        return audio.flatMap(AudioOutputs::deviceName);
    }
}
