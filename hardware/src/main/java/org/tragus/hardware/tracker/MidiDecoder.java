package org.tragus.hardware.tracker;

import java.util.OptionalInt;
import org.tragus.stimuli.geometry.Rotation;

/**
 * Decodes MrHeadTracker's 14-bit controllers. The high 7 bits come on controllers 16 to 19, each after its low 7 bits
 * on 48 to 51. A component is sent only when it changes, and nothing marks a frame. Only the fourth controller shows
 * that the components are a quaternion and not angles.
 */
final class MidiDecoder implements FrameDecoder {
    private static final int FIRST_STATUS = 0x80;
    private static final int CONTROL_CHANGE = 0xb0;
    private static final int FIRST_REAL_TIME = 0xf8;
    private static final int FIRST_MSB_CONTROLLER = 16;
    private static final int FIRST_LSB_CONTROLLER = 48;
    private static final int CENTRE_VALUE = 8192;

    private final int[] values = {-1, CENTRE_VALUE, CENTRE_VALUE, CENTRE_VALUE};
    private final int[] lsbs = new int[4];
    private int status;
    private int controller = -1;
    private int pendingComponent = -1;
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
        if (unsignedByte >= FIRST_STATUS) {
            if (controller >= 0) {
                sink.corrupt("a MIDI message is incomplete");
            }
            status = unsignedByte;
            controller = -1;
        } else if (status == CONTROL_CHANGE && controller < 0) {
            controller = unsignedByte;
        } else if (status == CONTROL_CHANGE) {
            controlChange(controller, unsignedByte, sink);
            controller = -1;
        }
    }

    @Override
    public void idle(Sink sink) {
        if (lastChanged >= 0 && pendingComponent < 0 && controller < 0) {
            emitFrame(sink);
        }
    }

    private void controlChange(int number, int value, Sink sink) {
        if (number >= FIRST_LSB_CONTROLLER && number < FIRST_LSB_CONTROLLER + 4) {
            pendingComponent = number - FIRST_LSB_CONTROLLER;
            lsbs[pendingComponent] = value;
            if (pendingComponent <= lastChanged) {
                emitFrame(sink);
            }
        } else if (number - FIRST_MSB_CONTROLLER == pendingComponent && pendingComponent >= 0) {
            values[pendingComponent] = 128 * value + lsbs[pendingComponent];
            lastChanged = pendingComponent;
            pendingComponent = -1;
            if (lastChanged == 3) {
                quaternions = true;
                emitFrame(sink);
            }
        } else {
            pendingComponent = -1;
            sink.corrupt("a controller is out of order");
        }
    }

    private void emitFrame(Sink sink) {
        lastChanged = -1;
        double first = values[0] < 0 ? (quaternions ? 1 : 0) : normalised(0);
        // MrHeadTracker's pitch is positive with the nose down.
        sink.frame(new TrackerFrame(
                quaternions
                        ? new Rotation(first, normalised(1), normalised(2), normalised(3))
                        : Rotation.of(180 * first, -180 * normalised(1), 180 * normalised(2))));
    }

    private double normalised(int component) {
        return (double) values[component] / CENTRE_VALUE - 1;
    }
}
