package org.tragus.hardware.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Writes frames as each tracker's own source code does. The head turns left by the yaw, and stays level. */
enum Wire {
    TRAGUS("Tragus", 115_200),
    BUNNY("Adafruit", 115_200),
    WEBSERIAL("Adafruit", 9600),
    NVSONIC("nvsonic", 115_200),
    HATIRE("Hatire", 57_600),
    MIDI_QUATERNION("MrHeadTracker", 31_250),
    MIDI_ANGLES("MrHeadTracker", 31_250);

    final String format;
    final int baud;

    Wire(String format, int baud) {
        this.format = format;
        this.baud = baud;
    }

    byte[] frame(int number, double yawDeg) {
        double w = Math.cos(Math.toRadians(yawDeg / 2));
        double z = Math.sin(Math.toRadians(yawDeg / 2));
        double heading = (720 - yawDeg) % 360;
        return switch (this) {
            case TRAGUS -> {
                String body = "TRG," + number % 256 + "," + Math.round(16_384 * w) + ",0,0," + Math.round(16_384 * z)
                        + ",60,0,1";
                yield text("$%s*%02X\r\n", body, TragusDecoder.crc(body));
            }
            case BUNNY -> text("Orientation: %.2f 0.00 0.00\r\nCalibration: 3 3 3 0\r\n", heading);
            case WEBSERIAL ->
                text(
                        "Orientation: %.2f, 0.00, 0.00\r\nQuaternion: %.4f, 0.0000, 0.0000, %.4f\r\nCalibration: 3, 3, 3, 0\r\n",
                        360 - heading, w, z);
            case NVSONIC -> text("%7.4f,%7.4f,%7.4f,%7.4f;", w, 0.0, 0.0, z);
            case HATIRE ->
                ByteBuffer.allocate(30)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putShort((short) 0xaaaa)
                        .putShort((short) (number % 1000))
                        .putFloat((float) yawDeg)
                        .putShort(28, (short) 0x5555)
                        .array();
            case MIDI_QUATERNION -> controllers((int) (8191 * (w + 1)), 8191, 8191, (int) (8191 * (z + 1)));
            case MIDI_ANGLES -> controllers((int) ((yawDeg + 180) * 8192 / 180), 8192, 8192);
        };
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static byte[] text(String template, Object... values) {
        return String.format(Locale.ROOT, template, values).getBytes(UTF_8);
    }

    static byte[] controllers(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(6 * values.length);
        for (int i = 0; i < values.length; i++) {
            bytes.put(new byte[] {
                (byte) 0xb0,
                (byte) (48 + i),
                (byte) (values[i] % 128),
                (byte) 0xb0,
                (byte) (16 + i),
                (byte) (values[i] / 128)
            });
        }
        return bytes.array();
    }
}
