package org.tragus.stimuli.toolbox.tune;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.geometry.Direction;

/** The arrangement of virtual loudspeakers that play the programme. */
public enum SpeakerLayout {
    SINGLE,
    STEREO,
    SURROUND;

    /** A virtual loudspeaker, placed as in ITU-R BS.775. The tuning gives the direction of {@code SINGLE}. */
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

    /** Returns a loudspeaker's gain for each of a programme's 1, 2 or 6 channels. The centre also plays the LFE. */
    double[] channelGains(Speaker speaker, int channels) {
        double halfPower = Math.sqrt(0.5);
        if (channels == 1) {
            return new double[] {1};
        }
        if (this == SINGLE) {
            return MathArrays.scale(
                    0.5,
                    MathArrays.ebeAdd(
                            STEREO.channelGains(Speaker.LEFT, channels), STEREO.channelGains(Speaker.RIGHT, channels)));
        }
        double downmixGain = this == STEREO ? halfPower : 0;
        return Arrays.copyOf(
                switch (speaker) {
                    case LEFT -> new double[] {1, 0, downmixGain, downmixGain, downmixGain, 0};
                    case RIGHT -> new double[] {0, 1, downmixGain, downmixGain, 0, downmixGain};
                    case CENTRE, SINGLE -> new double[] {0, 0, 1, 1, 0, 0};
                    case LEFT_SURROUND -> new double[] {0, 0, 0, 0, 1, 0};
                    case RIGHT_SURROUND -> new double[] {0, 0, 0, 0, 0, 1};
                },
                channels);
    }
}
