package org.tragus.stimuli.hrtf.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.measurement.HrirArray;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.soundfile.WavWriter;

/** Writes the horizontal plane for the SoundScape Renderer: a float WAV file with a pair of channels for each degree. */
public final class SsrWriter {
    /** The directions of the channel pairs, counter-clockwise from straight ahead. */
    public static final List<Direction> RING = IntStream.range(0, 360)
            .mapToObj(azimuth -> new Direction(azimuth, 0))
            .toList();

    private SsrWriter() {}

    public static void write(Hrtf hrtf, OutputStream out, Progress progress) throws IOException {
        BadInputException.naming(
                "SSR's form needs the whole horizontal plane",
                () -> RING.stream().map(hrtf::caution).toList());
        HrirArray hrirs = HrirArray.of(hrtf, RING, progress);
        out.write(WavWriter.header(hrirs.ears(), hrirs.taps(), hrirs.sampleRateHz(), ""));
        ByteBuffer frame = ByteBuffer.allocate(hrirs.ears() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int tap = 0; tap < hrirs.taps(); tap++) {
            for (int ear = 0; ear < hrirs.ears(); ear++) {
                frame.putFloat(ear * Float.BYTES, (float) hrirs.samples()[ear * hrirs.taps() + tap]);
            }
            out.write(frame.array());
        }
    }
}
