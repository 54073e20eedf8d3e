package org.tragus.hardware.tracker;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tragus.stimuli.geometry.Rotation;

/** Decodes Hatire's frames, in opentrack's default order of yaw, roll and pitch. They have no checksum. */
final class HatireDecoder implements FrameDecoder {
    private static final int FRAME_BYTES = 30;
    private static final short START_MARK = (short) 0xaaaa;
    private static final short END_MARK = 0x5555;
    private static final int MAX_POSE_CODE = 1000;

    private final ByteBuffer window = ByteBuffer.allocate(FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int bytesSinceFrame;

    @Override
    public String format() {
        return "Hatire";
    }

    @Override
    public void accept(int unsignedByte, Sink sink) {
        System.arraycopy(window.array(), 1, window.array(), 0, FRAME_BYTES - 1);
        window.put(FRAME_BYTES - 1, (byte) unsignedByte);
        if (++bytesSinceFrame < FRAME_BYTES
                || window.getShort(0) != START_MARK
                || window.getShort(FRAME_BYTES - 2) != END_MARK) {
            return;
        }
        if (bytesSinceFrame > FRAME_BYTES) {
            sink.corrupt("stray bytes lie between frames");
        }
        bytesSinceFrame = 0;
        if (Short.toUnsignedInt(window.getShort(2)) > MAX_POSE_CODE) {
            return;
        }
        float yaw = window.getFloat(4);
        float roll = window.getFloat(8);
        float pitch = window.getFloat(12);
        if (Math.abs(yaw) <= 360 && Math.abs(roll) <= 360 && Math.abs(pitch) <= 360) {
            sink.frame(new TrackerFrame(Rotation.of(yaw, pitch, roll)));
        } else {
            sink.corrupt("an angle is out of range");
        }
    }
}
