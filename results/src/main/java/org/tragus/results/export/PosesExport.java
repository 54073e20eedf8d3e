package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SPOILT;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TRIAL;

import java.util.function.ToDoubleFunction;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.PoseRecord;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;
import org.tragus.stimuli.geometry.Rotation;

/** A row for each change of pose while a head-tracked sound played. */
final class PosesExport {
    private PosesExport() {}

    static DescribedTable of(Results results) {
        return ExportBuilder.perTrial(results, PoseRecord::trial)
                .addFromRun(SUBJECT, PROTOCOL, SESSION)
                .addFrom(PoseRecord::trial, TRIAL)
                .addFromRun(BLOCK)
                .add(Column.whole("play", "Which time the trial's sound was started, from 1.", PoseRecord::play))
                .add(Column.whole(
                        "audio_block",
                        "The block of 128 frames from which the pose holds, counted from the start of the play.",
                        pose -> pose.change().block()))
                .add(Column.number("time_s", "Seconds from the start of the play.", PoseRecord::seconds))
                .add(angle("yaw_deg", "The head's turn in degrees, positive to the left.", Rotation::yawDeg))
                .add(angle("pitch_deg", "The head's tilt in degrees, positive upward.", Rotation::pitchDeg))
                .add(angle(
                        "roll_deg", "The head's roll in degrees, positive with the right ear down.", Rotation::rollDeg))
                .addFrom(PoseRecord::trial, SPOILT)
                .addFromRun(LISTENER)
                .build(results::forEachPose);
    }

    /** The angle is rounded to a millionth of a degree, which hides the rounding errors of the quaternion. */
    private static Column<PoseRecord> angle(String name, String description, ToDoubleFunction<Rotation> degrees) {
        return Column.number(
                name,
                description,
                pose -> Math.rint(degrees.applyAsDouble(pose.change().pose()) * 1e6) / 1e6);
    }
}
