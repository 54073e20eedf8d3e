package org.tragus.stimuli.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;

/** Small HRTFs of impulses. At azimuth 90 the left ear peaks at sample 6, and the right 10 dB lower at sample 34. */
public final class HrtfCases {
    public static final int TAPS = 64;

    private HrtfCases() {}

    /** A file that another program wrote. */
    public static Path file(String name) {
        return Path.of(URI.create(requireNonNull(HrtfCases.class.getResource("/org/tragus/stimuli/hrtf-cases"))
                        .toString()))
                .resolve(name);
    }

    /** Both ears for a source at this azimuth. */
    public static double[][] ears(double azimuthDeg, double gain) {
        double side = Math.sin(Math.toRadians(azimuthDeg));
        double[][] ears = new double[2][TAPS];
        ears[0][20 - (int) Math.round(14 * side)] = gain * Math.pow(10, side / 4);
        ears[1][20 + (int) Math.round(14 * side)] = gain * Math.pow(10, -side / 4);
        return ears;
    }

    public static List<Integer> peaks(Hrir response) {
        return List.of(peak(response.left().taps()), peak(response.right().taps()));
    }

    public static int peak(double[] taps) {
        return IntStream.range(0, taps.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(taps[i])))
                .orElseThrow();
    }

    /** The gain that {@link #ears} was given. */
    public static double gain(Hrtf hrtf) {
        return Math.rint(1e9 * hrtf.at(Direction.AHEAD).left().taps()[20]) / 1e9;
    }

    /** Every direction lies in the horizontal plane, and has the delays of its azimuth. */
    public static void assertRing(Hrtf hrtf, int directions) {
        assertThat(hrtf.directions()).hasSize(directions).allSatisfy(direction -> {
            double[][] expected = ears(direction.azimuthDeg(), 1);
            assertThat(Math.abs(direction.elevationDeg())).isLessThan(1e-6);
            assertThat(peaks(hrtf.at(direction))).containsExactly(peak(expected[0]), peak(expected[1]));
        });
    }
}
