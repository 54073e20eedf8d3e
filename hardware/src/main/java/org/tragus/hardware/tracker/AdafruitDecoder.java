package org.tragus.hardware.tracker;

import java.util.Collections;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.geometry.Rotation;

/**
 * Decodes two example sketches of Adafruit's BNO055 library: bunny, and webserial_3d, whose quaternion is preferred to
 * its angles.
 */
final class AdafruitDecoder extends TextDecoder {
    private static final Pattern QUATERNION =
            Pattern.compile("Quaternion:" + String.join(",", Collections.nCopies(4, NUMBER)));
    private static final Pattern ANGLES =
            Pattern.compile("Orientation:" + NUMBER + "(,|\\s)" + NUMBER + "\\2" + NUMBER);

    private boolean sendsQuaternions;
    private int anglesWithCommas;

    AdafruitDecoder() {
        super('\n');
    }

    @Override
    public String format() {
        return "Adafruit";
    }

    @Override
    public OptionalInt staleMillis() {
        return OptionalInt.of(600);
    }

    @Override
    void decodeRecord(String line, Sink sink) {
        Matcher quaternion = QUATERNION.matcher(line);
        Matcher angles = ANGLES.matcher(line);
        if (quaternion.matches()) {
            sendsQuaternions = true;
            sink.frame(new TrackerFrame(quaternion(quaternion, 1)));
        } else if (angles.matches()) {
            // The chip's heading is clockwise. The sketch that writes commas has already taken it from 360, and
            // follows with a quaternion unless that was edited out.
            boolean commas = angles.group(2).equals(",");
            if (!sendsQuaternions && (!commas || ++anglesWithCommas > 2)) {
                sink.frame(new TrackerFrame(Rotation.of(
                        commas ? number(angles, 1) : -number(angles, 1), -number(angles, 4), -number(angles, 3))));
            }
        } else if (!line.startsWith("Calibration:")) {
            sink.corrupt("a line holds no pose");
        }
    }
}
