package org.tragus.app.cli.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.plan.Rig;
import picocli.CommandLine.Option;

/** The flag --calibration, which also decides the level ceilings. */
public final class CalibrationOption {
    @Option(
            names = "--calibration",
            paramLabel = "NAME",
            description =
                    "One from \"tragus calibrate --list\", or none (default: that of the session being continued, or else the device's latest).")
    @Nullable
    public String name;

    /** {@code audio} is the sound device as the user named it, and empty if nothing is to be played. */
    public Rig rig(Terminal terminal, Optional<String> audio) {
        return terminal.settings().rig(Optional.ofNullable(name), audio);
    }
}
