package org.tragus.hardware.tracker;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the nvsonic tracker, which sends quaternions as "w,x,y,z;" with no line ending. */
final class NvsonicDecoder extends TextDecoder {
    private static final Pattern RECORD =
            Pattern.compile("(?:^|\\n)" + String.join(",", Collections.nCopies(4, "\\s*(-?\\d\\.\\d{2,6})")) + "$");

    NvsonicDecoder() {
        super(';');
    }

    @Override
    public String format() {
        return "nvsonic";
    }

    @Override
    void decodeRecord(String line, Sink sink) {
        Matcher fields = RECORD.matcher(line);
        if (fields.find()) {
            sink.frame(new TrackerFrame(quaternion(fields, 1)));
        } else {
            sink.corrupt("a record is not four numbers");
        }
    }
}
