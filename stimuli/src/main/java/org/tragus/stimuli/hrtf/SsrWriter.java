package org.tragus.stimuli.hrtf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.measurement.HrirArray;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;

/** Writes the horizontal plane for the SoundScape Renderer: a float WAV file with a pair of channels for each degree. */
public final class SsrWriter {
    /** Counter-clockwise from ahead. */
    public static final List<Direction> RING = IntStream.range(0, 360)
            .mapToObj(azimuth -> new Direction(azimuth, 0))
            .toList();

    private static final int HEADER_BYTES = 58;
    private static final short IEEE_FLOAT = 3;

    private SsrWriter() {}

    public static void write(Hrtf hrtf, OutputStream out, Progress progress) throws IOException {
        BadInputException.naming(
                "SSR's form needs the whole horizontal plane",
                () -> RING.stream().map(hrtf::caution).toList());
        HrirArray plain = HrirArray.of(hrtf, RING, progress);
        int frameBytes = plain.ears() * Float.BYTES;
        int dataBytes = frameBytes * plain.taps();
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put("RIFF".getBytes(US_ASCII)).putInt(HEADER_BYTES - 8 + dataBytes);
        header.put("WAVEfmt ".getBytes(US_ASCII))
                .putInt(18)
                .putShort(IEEE_FLOAT)
                .putShort((short) plain.ears());
        header.putInt(plain.sampleRateHz()).putInt(plain.sampleRateHz() * frameBytes);
        header.putShort((short) frameBytes).putShort((short) Float.SIZE).putShort((short) 0);
        header.put("fact".getBytes(US_ASCII)).putInt(4).putInt(plain.taps());
        header.put("data".getBytes(US_ASCII)).putInt(dataBytes);
        out.write(header.array());
        ByteBuffer frame = ByteBuffer.allocate(frameBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int tap = 0; tap < plain.taps(); tap++) {
            for (int ear = 0; ear < plain.ears(); ear++) {
                frame.putFloat(ear * Float.BYTES, (float) plain.samples()[ear * plain.taps() + tap]);
            }
            out.write(frame.array());
        }
    }
}
