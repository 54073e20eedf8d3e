package org.tragus.stimuli.toolbox.individualize;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/** Reads and writes a model: a line of text, the format's version, big-endian data, and a CRC-32. */
public final class HrtfModelFile {
    private static final String MAGIC = "Tragus HRTF model\n";
    private static final int VERSION = 1;
    /** {@code writeUTF} takes at most 65,535 bytes, and a character needs up to three. */
    private static final int MAX_ATTRIBUTE_LENGTH = 20_000;

    private HrtfModelFile() {}

    public static void write(HrtfModel model, OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.writeBytes(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(model.rateHz());
        out.writeInt(model.description().size());
        out.writeInt(model.directions().size());
        out.writeInt(model.people().size());
        for (Map.Entry<String, String> entry : model.description().entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeUTF(entry.getValue()
                    .substring(
                            0, Math.min(MAX_ATTRIBUTE_LENGTH, entry.getValue().length())));
        }
        for (Direction direction : model.directions()) {
            out.writeDouble(direction.azimuthDeg());
            out.writeDouble(direction.elevationDeg());
        }
        for (Person person : model.people()) {
            out.writeUTF(person.id());
            for (String name : Anthropometry.allNames()) {
                out.writeDouble(person.measures().get(name));
            }
            out.write(floats(person.onsets()));
            for (double[] row : person.levels().rows()) {
                out.write(floats(row));
            }
        }
        out.writeLong(checked.getChecksum().getValue());
    }

    public static HrtfModel read(Path file) {
        try (CheckedInputStream checked =
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), new CRC32())) {
            DataInputStream in = new DataInputStream(checked);
            BadInputException.require(
                    new String(in.readNBytes(MAGIC.length()), UTF_8).equals(MAGIC),
                    "this is not a model; \"tragus hrtf train\" makes one");
            int version = in.readInt();
            BadInputException.require(
                    version == VERSION,
                    "the model has version {}, and this Tragus knows {}; update Tragus",
                    version,
                    VERSION);
            HrtfModel model = read(in);
            BadInputException.require(
                    checked.getChecksum().getValue() == in.readLong(), "the model is damaged; train it again");
            return model;
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        } catch (EOFException | UTFDataFormatException e) {
            throw new BadInputException(file + ": the model is damaged or cut short; train it again", e);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }

    private static HrtfModel read(DataInputStream in) throws IOException {
        int rateHz = in.readInt();
        Resampler.requireUsable(rateHz);
        int attributeCount = in.readInt();
        int directionCount = in.readInt();
        int personCount = in.readInt();
        Map<String, String> description = new TreeMap<>();
        for (int i = 0; i < attributeCount; i++) {
            description.put(in.readUTF(), in.readUTF());
        }
        List<Direction> directions = new ArrayList<>();
        while (directions.size() < directionCount) {
            directions.add(new Direction(in.readDouble(), in.readDouble()));
        }
        List<Person> people = new ArrayList<>();
        while (people.size() < personCount) {
            String id = in.readUTF();
            Map<String, Double> measures = new HashMap<>();
            for (String name : Anthropometry.allNames()) {
                measures.put(name, in.readDouble());
            }
            double[] onsets = floats(in, 2 * directions.size());
            double[][] rows = new double[onsets.length][];
            for (int row = 0; row < rows.length; row++) {
                rows[row] = floats(in, MagnitudeLevels.size(rateHz) / 2 + 1);
            }
            MagnitudeLevels levels = new MagnitudeLevels(rows, (double) rateHz / MagnitudeLevels.size(rateHz));
            people.add(new Person(id, new Anthropometry(measures), levels, onsets));
        }
        return new HrtfModel(rateHz, List.copyOf(directions), List.copyOf(people), description);
    }

    private static byte[] floats(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putFloat((float) value));
        return bytes.array();
    }

    private static double[] floats(DataInputStream in, int count) throws IOException {
        byte[] bytes = new byte[4 * count];
        in.readFully(bytes);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        return IntStream.range(0, count)
                .mapToDouble(i -> buffer.getFloat(4 * i))
                .toArray();
    }
}
