package org.tragus.stimuli.toolbox.tune;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.geometry.Direction;

/** Where the programme comes from. */
public enum SpeakerLayout {
    SINGLE,
    STEREO,
    SURROUND;

    /** A virtual loudspeaker, placed as in ITU-R BS.775. The single one goes wherever the tuning says. */
    public enum Speaker {
        SINGLE(0),
        LEFT(30),
        RIGHT(-30),
        CENTRE(0),
        LEFT_SURROUND(110),
        RIGHT_SURROUND(-110);

        private final double azimuthDeg;

        Speaker(double azimuthDeg) {
            this.azimuthDeg = azimuthDeg;
        }

        Direction direction() {
            return new Direction(azimuthDeg, 0);
        }
    }

    public List<Speaker> speakers() {
        return switch (this) {
            case SINGLE -> List.of(Speaker.SINGLE);
            case STEREO -> List.of(Speaker.LEFT, Speaker.RIGHT);
            case SURROUND ->
                List.of(Speaker.LEFT, Speaker.CENTRE, Speaker.RIGHT, Speaker.LEFT_SURROUND, Speaker.RIGHT_SURROUND);
        };
    }

    /** How much of each of a programme's 1, 2 or 6 channels a loudspeaker gets. The centre takes the bass channel too. */
    double[] feed(Speaker speaker, int channels) {
        double half = Math.sqrt(0.5);
        if (channels == 1) {
            return new double[] {1};
        }
        if (this == SINGLE) {
            return MathArrays.scale(
                    0.5, MathArrays.ebeAdd(STEREO.feed(Speaker.LEFT, channels), STEREO.feed(Speaker.RIGHT, channels)));
        }
        double folded = this == STEREO ? half : 0;
        return Arrays.copyOf(
                switch (speaker) {
                    case LEFT -> new double[] {1, 0, folded, folded, folded, 0};
                    case RIGHT -> new double[] {0, 1, folded, folded, 0, folded};
                    case CENTRE, SINGLE -> new double[] {0, 0, 1, 1, 0, 0};
                    case LEFT_SURROUND -> new double[] {0, 0, 0, 0, 1, 0};
                    case RIGHT_SURROUND -> new double[] {0, 0, 0, 0, 0, 1};
                },
                channels);
    }
}
