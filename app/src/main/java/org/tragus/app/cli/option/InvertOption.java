package org.tragus.app.cli.option;

import java.util.EnumSet;
import java.util.Set;
import org.tragus.hardware.tracker.HeadTracker;
import picocli.CommandLine.Option;

/** The flag --invert, for a tracker whose angles have the opposite sign. */
public final class InvertOption {
    @Option(
            names = "--invert",
            split = ",",
            paramLabel = "ANGLE",
            description = "Turn the sign of the tracker's yaw, pitch or roll.")
    public Set<HeadTracker.Axis> axes = EnumSet.noneOf(HeadTracker.Axis.class);
}
