package org.tragus.app.cli.option;

import java.util.EnumSet;
import java.util.Set;
import org.tragus.hardware.tracker.HeadTracker;
import picocli.CommandLine.Option;

/** Corrects a tracker whose angles run the other way. */
public final class TrackerInversion {
    @Option(
            names = "--invert",
            split = ",",
            paramLabel = "ANGLE",
            description = "Turn the sign of the tracker's yaw, pitch or roll.")
    public Set<HeadTracker.Axis> axes = EnumSet.noneOf(HeadTracker.Axis.class);
}
