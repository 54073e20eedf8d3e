package org.tragus.app.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.plan.Rig;
import picocli.CommandLine.Option;

/** The calibration, and with it the ceilings, that a command works under. */
final class CalibrationOption {
    @Option(
            names = "--calibration",
            paramLabel = "NAME",
            description = "One from \"tragus calibrate --list\", or none (default: the latest).")
    @Nullable
    String name;

    Rig rig(Terminal terminal) {
        return terminal.settings().rig(Optional.ofNullable(name));
    }
}
