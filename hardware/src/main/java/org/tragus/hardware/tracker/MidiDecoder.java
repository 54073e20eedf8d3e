package org.tragus.hardware.tracker;

import java.util.OptionalInt;
import org.tragus.stimuli.geometry.Rotation;

/**
 * MrHeadTracker's 14-bit controllers: 16 to 19, each after its low part on 48 to 51. A component is sent only when it
 * changes, and nothing marks a frame. Only the fourth controller shows that they are a quaternion and not angles.
 */
final class MidiDecoder implements FrameDecoder {
    private static final int CONTROL_CHANGE = 0xb0;
    private static final int FIRST_REAL_TIME = 0xf8;
    private static final int HIGH = 16;
    private static final int LOW = 48;
    private static final int MIDDLE = 8192;

    private final int[] values = {-1, MIDDLE, MIDDLE, MIDDLE};
    private final int[] lows = new int[4];
    private int status;
    private int controller = -1;
    private int lastLow = -1;
    private int lastChanged = -1;
    private boolean quaternions;

    @Override
    public String format() {
        return "MrHeadTracker";
    }

    @Override
    public OptionalInt staleMillis() {
        return OptionalInt.empty();
    }

    @Override
    public void accept(int unsignedByte, Sink sink) {
        if (unsignedByte >= FIRST_REAL_TIME) {
            return;
        }
        if (unsignedByte >= 0x80) {
            if (controller >= 0) {
                sink.corrupt();
            }
            status = unsignedByte;
            controller = -1;
        } else if (status == CONTROL_CHANGE && controller < 0) {
            controller = unsignedByte;
        } else if (status == CONTROL_CHANGE) {
            change(controller, unsignedByte, sink);
            controller = -1;
        }
    }

    @Override
    public void idle(Sink sink) {
        if (lastChanged >= 0 && lastLow < 0 && controller < 0) {
            report(sink);
        }
    }

    private void change(int number, int value, Sink sink) {
        if (number >= LOW && number < LOW + 4) {
            lastLow = number - LOW;
            lows[lastLow] = value;
            if (lastLow <= lastChanged) {
                report(sink);
            }
        } else if (number - HIGH == lastLow && lastLow >= 0) {
            values[lastLow] = 128 * value + lows[lastLow];
            lastChanged = lastLow;
            lastLow = -1;
            if (lastChanged == 3) {
                quaternions = true;
                report(sink);
            }
        } else {
            lastLow = -1;
            sink.corrupt();
        }
    }

    private void report(Sink sink) {
        lastChanged = -1;
        double first = values[0] < 0 ? (quaternions ? 1 : 0) : share(0);
        // Its pitch is positive with the nose down.
        sink.report(new TrackerFrame(
                quaternions
                        ? new Rotation(first, share(1), share(2), share(3))
                        : Rotation.of(180 * first, -180 * share(1), 180 * share(2))));
    }

    private double share(int component) {
        return (double) values[component] / MIDDLE - 1;
    }
}
