package org.tragus.hardware.tracker;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.geometry.Rotation;

/** Decodes the lines that the firmware in hardware/firmware sends. */
final class TragusDecoder extends TextDecoder {
    private static final Pattern LINE = Pattern.compile("\\$([^$*]+)\\*([0-9A-F]{2})$");
    private static final Pattern POSE = Pattern.compile("TRG" + ",(-?\\d{1,5})".repeat(8));
    /** The BNO055 gives a quaternion in units of 2^-14. */
    private static final double QUATERNION_SCALE = 16_384;

    TragusDecoder() {
        super('\n');
    }

    @Override
    public String format() {
        return "Tragus";
    }

    @Override
    void decodeRecord(String line, Sink sink) {
        Matcher framed = LINE.matcher(line);
        if (!framed.find() || crc(framed.group(1)) != Integer.parseInt(framed.group(2), 16)) {
            sink.corrupt("the checksum is missing or wrong");
            return;
        }
        Matcher fields = POSE.matcher(framed.group(1));
        if (fields.matches()) {
            Rotation raw = quaternion(fields, 2);
            TrackerFrame.FirmwareStatus status = new TrackerFrame.FirmwareStatus(
                    (int) number(fields, 1), (int) number(fields, 6), (int) number(fields, 7), (int) number(fields, 8));
            sink.frame(new TrackerFrame(
                    new Rotation(
                            raw.w() / QUATERNION_SCALE,
                            raw.x() / QUATERNION_SCALE,
                            raw.y() / QUATERNION_SCALE,
                            raw.z() / QUATERNION_SCALE),
                    Optional.of(status)));
        } else if (framed.group(1).equals("TRS,no-sensor")) {
            sink.noSensor();
        }
    }

    /** CRC-8 with the polynomial 0x07. */
    static int crc(String text) {
        int crc = 0;
        for (int i = 0; i < text.length(); i++) {
            crc ^= text.charAt(i);
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x80) == 0 ? 0 : 0x07)) & 0xff;
            }
        }
        return crc;
    }
}
