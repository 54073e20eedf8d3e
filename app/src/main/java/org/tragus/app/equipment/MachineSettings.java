package org.tragus.app.equipment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;

/** The user's settings folder, which holds the ceilings, a file for each calibration, and the log of device faults. */
public record MachineSettings(Path folder) {
    /** Uses the folder that TRAGUS_SETTINGS names, or else the folder tragus among the user's settings. */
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

    public Path deviceLog() {
        return folder.resolve("devices.log");
    }

    public Ceilings ceilings() {
        return Ceilings.read(folder.resolve("ceilings.properties"));
    }

    /**
     * Returns the calibration and ceilings to play under. Without a name, the device's latest calibration is used.
     *
     * @param audio the sound device as the user named it; empty if nothing is to be played
     */
    public Rig rig(Optional<String> calibrationName, Optional<String> audio) {
        return rigFor(
                calibrationName.isPresent()
                        ? calibrations().named(calibrationName.get())
                        : calibrations().all().isEmpty()
                                ? Optional.empty()
                                : calibrations().latest(device(audio)),
                audio);
    }

    /** The calibration need not be one of this machine's profiles: a continued session brings its own. */
    public Rig rigFor(Optional<Calibration> calibration, Optional<String> audio) {
        List<Calibration> profiles = calibrations().all();
        // Looking for sound cards takes time, and without any calibration the device makes no difference.
        return profiles.isEmpty() && calibration.isEmpty()
                ? ceilings().forCalibration(calibration)
                : ceilings().strictest(calibration, device(audio), profiles);
    }

    private static Optional<String> device(Optional<String> audio) {
        return audio.flatMap(AudioOutputs::deviceName);
    }
}
