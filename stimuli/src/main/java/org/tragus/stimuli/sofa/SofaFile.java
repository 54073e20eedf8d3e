package org.tragus.stimuli.sofa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.input.BadInputException;

/** The attributes and numeric variables of an open SOFA file. */
final class SofaFile {
    /** This is four times the size of the largest public sets, which have 12,000 directions of 512 taps. */
    static final long MAX_VALUES = 50_000_000;

    private static final long MAX_TEXT_CHARACTERS = 1_000_000;

    /** A variable's numbers, with the last dimension running fastest. */
    record Variable(String name, int[] shape, double[] values) {
        /** Returns row {@code index} of a variable that has either one row for each measurement or one for all. */
        double[] row(int index, int measurements, int width) {
            BadInputException.require(
                    values.length == width || values.length == measurements * width,
                    "{} has the shape {}, but needs 1 or {} rows of {}",
                    name,
                    Arrays.toString(shape),
                    measurements,
                    width);
            int start = values.length == width ? 0 : index * width;
            return Arrays.copyOfRange(values, start, start + width);
        }
    }

    private final HdfFile file;

    private SofaFile(HdfFile file) {
        this.file = file;
    }

    static <T> T read(Path path, Function<SofaFile, T> reader) {
        try (InputStream in = Files.newInputStream(path)) {
            BadInputException.require(in.read() >= 0, "{}: the file is empty", path);
        } catch (IOException e) {
            throw BadInputException.about(path, e);
        }
        return read(path.toString(), () -> new HdfFile(path), reader);
    }

    static <T> T read(String name, byte[] bytes, Function<SofaFile, T> reader) {
        return read(name, () -> HdfFile.fromBytes(bytes), reader);
    }

    private static <T> T read(String name, Supplier<HdfFile> opener, Function<SofaFile, T> reader) {
        try (HdfFile file = opener.get()) {
            return reader.apply(new SofaFile(file));
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        } catch (RuntimeException | StackOverflowError e) {
            // jHDF reports damage with all kinds of unchecked exceptions, and follows links that go in a circle.
            throw new BadInputException(name + ": this is not a SOFA file, or it is damaged or cut short", e);
        } catch (OutOfMemoryError e) {
            // jHDF allocates the stated length of a record, even if that exceeds the file.
            throw new BadInputException(
                    name + ": this file is damaged, or needs more memory than Java's option -Xmx allows", e);
        }
    }

    /** Returns a global attribute, or the empty string if it is missing. */
    String attribute(String name) {
        return text(file, name);
    }

    String attribute(String variable, String name) {
        return text(file.getChild(variable), name);
    }

    boolean has(String variable) {
        return file.getChildren().get(variable) instanceof Dataset;
    }

    int[] shape(String name) {
        return dataset(name).getDimensions();
    }

    /** Reads a variable, and refuses it unless all its values are finite. */
    Variable variable(String name) {
        Variable variable = rawVariable(name);
        BadInputException.require(
                Arrays.stream(variable.values()).allMatch(Double::isFinite),
                "{} holds a value that is not a finite number",
                name);
        return variable;
    }

    /** False if the variable is missing, or is a placeholder that holds only zeros, NaN or fill values. */
    boolean isFilled(String name) {
        return has(name)
                && !dataset(name).isEmpty()
                && dataset(name).getSize() > 0
                && Arrays.stream(rawVariable(name).values())
                        .anyMatch(value -> value != 0 && MeasurementScreening.isNumber(value));
    }

    /** Returns the rows of a text variable, which netCDF stores as single characters, or none if it is missing. */
    List<String> texts(String name) {
        if (!has(name)
                || dataset(name).isEmpty()
                || dataset(name).isScalar()
                || dataset(name).getSize() > MAX_TEXT_CHARACTERS
                || !(dataset(name).getDataFlat() instanceof String[] parts)) {
            return List.of();
        }
        int rows = shape(name)[0];
        return IntStream.range(0, rows)
                .mapToObj(row -> String.join(
                                "",
                                Arrays.copyOfRange(
                                        parts, row * (parts.length / rows), (row + 1) * (parts.length / rows)))
                        .replace("\0", "")
                        .strip())
                .toList();
    }

    /** Reads a variable that may hold NaN, infinity and fill values. */
    Variable rawVariable(String name) {
        Dataset dataset = dataset(name);
        BadInputException.require(
                dataset.getSize() <= MAX_VALUES,
                "{} holds {} numbers, and the limit is {}",
                name,
                dataset.getSize(),
                MAX_VALUES);
        BadInputException.require(!dataset.isEmpty() && dataset.getSize() > 0, "{} is empty", name);
        double[] values = numbers(name, dataset.isScalar() ? dataset.getData() : dataset.getDataFlat());
        return new Variable(name, dataset.getDimensions(), values);
    }

    private Dataset dataset(String name) {
        BadInputException.require(has(name), "the variable {} is missing", name);
        return (Dataset) file.getChild(name);
    }

    private static double[] numbers(String name, Object data) {
        if (data instanceof double[] doubles) {
            return doubles;
        }
        if (data instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        BadInputException.require(
                data.getClass().isArray() && data.getClass().getComponentType().isPrimitive(),
                "{} does not hold numbers",
                name);
        double[] values = new double[Array.getLength(data)];
        Arrays.setAll(values, i -> Array.getDouble(data, i));
        return values;
    }

    private static String text(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.isEmpty()) {
            return "";
        }
        Object data = attribute.getData();
        String text = String.valueOf(data instanceof String[] several && several.length > 0 ? several[0] : data);
        if (text.indexOf('\uFFFD') >= 0) {
            // The file declares the text as ASCII, but it holds other characters.
            ByteBuffer raw = attribute.getBuffer();
            try {
                text = UTF_8.newDecoder().decode(raw.duplicate().rewind()).toString();
            } catch (CharacterCodingException e) {
                text = StandardCharsets.ISO_8859_1
                        .decode(raw.duplicate().rewind())
                        .toString();
            }
        }
        return text.replace("\0", "").strip();
    }
}
