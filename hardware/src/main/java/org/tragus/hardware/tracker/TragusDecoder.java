package org.tragus.hardware.tracker;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.geometry.Rotation;

/** The lines of hardware/firmware. */
final class TragusDecoder extends TextDecoder {
    private static final Pattern LINE = Pattern.compile("\\$([^$*]+)\\*([0-9A-F]{2})$");
    private static final Pattern POSE = Pattern.compile("TRG" + ",(-?\\d{1,5})".repeat(8));
    private static final double ONE = 16_384;

    TragusDecoder() {
        super('\n');
    }

    @Override
    public String format() {
        return "Tragus";
    }

    @Override
    void take(String line, Sink sink) {
        Matcher framed = LINE.matcher(line);
        if (!framed.find() || crc(framed.group(1)) != Integer.parseInt(framed.group(2), 16)) {
            sink.corrupt();
            return;
        }
        Matcher fields = POSE.matcher(framed.group(1));
        if (fields.matches()) {
            Rotation raw = quaternion(fields, 2);
            TrackerFrame.Extras extras = new TrackerFrame.Extras(
                    (int) number(fields, 1), (int) number(fields, 6), (int) number(fields, 7), (int) number(fields, 8));
            sink.report(new TrackerFrame(
                    new Rotation(raw.w() / ONE, raw.x() / ONE, raw.y() / ONE, raw.z() / ONE), Optional.of(extras)));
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
