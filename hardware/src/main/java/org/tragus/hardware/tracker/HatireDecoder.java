package org.tragus.hardware.tracker;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tragus.stimuli.geometry.Rotation;

/** Hatire's frames of 30 bytes, with opentrack's default order of yaw, roll, pitch. They have no checksum. */
final class HatireDecoder implements FrameDecoder {
    private static final int LENGTH = 30;
    private static final int LAST_POSE_CODE = 1000;

    private final ByteBuffer window = ByteBuffer.allocate(LENGTH).order(ByteOrder.LITTLE_ENDIAN);
    private int sinceFrame;

    @Override
    public String format() {
        return "Hatire";
    }

    @Override
    public void accept(int unsignedByte, Sink sink) {
        System.arraycopy(window.array(), 1, window.array(), 0, LENGTH - 1);
        window.put(LENGTH - 1, (byte) unsignedByte);
        if (++sinceFrame < LENGTH || window.getShort(0) != (short) 0xaaaa || window.getShort(LENGTH - 2) != 0x5555) {
            return;
        }
        if (sinceFrame > LENGTH) {
            sink.corrupt();
        }
        sinceFrame = 0;
        if (Short.toUnsignedInt(window.getShort(2)) > LAST_POSE_CODE) {
            return;
        }
        float yaw = window.getFloat(4);
        float roll = window.getFloat(8);
        float pitch = window.getFloat(12);
        if (Math.abs(yaw) <= 360 && Math.abs(roll) <= 360 && Math.abs(pitch) <= 360) {
            sink.report(new TrackerFrame(Rotation.of(yaw, pitch, roll)));
        } else {
            sink.corrupt();
        }
    }
}
