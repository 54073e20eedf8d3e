package org.tragus.hardware.tracker;

import java.util.regex.Matcher;
import org.tragus.stimuli.geometry.Rotation;

/** A format whose records are text, ended by one character. */
abstract class TextDecoder implements FrameDecoder {
    static final String NUMBER = "\\s*(-?\\d{1,5}(?:\\.\\d{1,8})?)";
    private static final int MAX_RECORD_LENGTH = 200;

    private final char terminator;
    private final StringBuilder text = new StringBuilder();

    TextDecoder(char terminator) {
        this.terminator = terminator;
    }

    abstract void decodeRecord(String line, Sink sink);

    @Override
    public final void accept(int unsignedByte, Sink sink) {
        if (unsignedByte == terminator) {
            String line = text.toString().strip();
            text.setLength(0);
            if (!line.isEmpty()) {
                decodeRecord(line, sink);
            }
        } else {
            text.delete(0, text.length() == MAX_RECORD_LENGTH ? MAX_RECORD_LENGTH / 2 : 0)
                    .append((char) unsignedByte);
        }
    }

    static double number(Matcher fields, int group) {
        return Double.parseDouble(fields.group(group));
    }

    static Rotation quaternion(Matcher fields, int firstGroup) {
        return new Rotation(
                number(fields, firstGroup),
                number(fields, firstGroup + 1),
                number(fields, firstGroup + 2),
                number(fields, firstGroup + 3));
    }
}
