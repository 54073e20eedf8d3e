package org.tragus.stimuli.sofa;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.measurement.HrirArray;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.sofa.hdf5.NetCdfFile;

/** Writes responses as SOFA. Every delay is put into the taps, since many programs ignore Data.Delay. */
public final class SofaWriter {
    private static final double EAR_OFFSET_METRES = 0.09;
    private static final String[] CARTESIAN = {"Type", "cartesian", "Units", "metre"};

    private static final String HEADPHONES = "SimpleHeadphoneIR";

    /** Attributes that must be there even if they are empty. */
    private static final List<String> REQUIRED =
            List.of("Title", "DatabaseName", "ListenerShortName", "Organization", "AuthorContact", "Comment");

    private static final List<String> REQUIRED_OF_HEADPHONES = List.of(
            "ListenerDescription",
            "ReceiverDescription",
            "EmitterDescription",
            "SourceDescription",
            "SourceManufacturer",
            "SourceModel",
            "SourceURI");

    /** These entries of a description say how the source was read, and are not SOFA attributes. */
    private static final List<String> READER_NOTES =
            List.of("Distance", "Spectra", "Channels", "File names", "Left side");

    /** A head's response has died away after 20 ms, and is seldom stored longer than 100 ms. */
    private static final double DIRECT_SECONDS = 0.02;

    private static final double MAX_LATE_SHARE = 1e-3;
    private static final double MIN_ROOM_SECONDS = 0.1;

    private SofaWriter() {}

    /** {@code description} is as {@link SofaHrtf} gives it, and {@code step} is added to its history. */
    public static void hrtf(Hrtf hrtf, Map<String, String> description, String step, OutputStream out)
            throws IOException {
        hrtf(hrtf, description, step, out, Progress.UNWATCHED);
    }

    public static void hrtf(
            Hrtf hrtf, Map<String, String> description, String step, OutputStream out, Progress progress)
            throws IOException {
        List<Direction> directions = hrtf.grid();
        write("SimpleFreeFieldHRIR", directions, HrirArray.of(hrtf, directions, progress), description, step, out);
    }

    public static void headphones(List<Hrir> placements, String step, OutputStream out) throws IOException {
        write(
                HEADPHONES,
                Collections.nCopies(placements.size(), Direction.AHEAD),
                HrirArray.of(placements),
                Map.of("Distance", "0 m"),
                step,
                out);
    }

    private static void write(
            String convention,
            List<Direction> directions,
            HrirArray plain,
            Map<String, String> description,
            String step,
            OutputStream out)
            throws IOException {
        double metres =
                Double.parseDouble(description.getOrDefault("Distance", "1 m").replace(" m", ""));
        boolean headphones = convention.equals(HEADPHONES);
        double[] ears = {0, EAR_OFFSET_METRES, 0, 0, -EAR_OFFSET_METRES, 0};
        NetCdfFile file = new NetCdfFile("ICRENM", 1, 3, 2, headphones ? 2 : 1, plain.taps(), directions.size());
        file.variable("ListenerPosition", "IC", new double[3], CARTESIAN);
        file.variable("ListenerUp", "IC", new double[] {0, 0, 1});
        file.variable("ListenerView", "IC", new double[] {1, 0, 0}, CARTESIAN);
        file.variable("ReceiverPosition", "RCI", ears, CARTESIAN);
        file.variable("EmitterPosition", "ECI", headphones ? ears : new double[3], CARTESIAN);
        double[] sources = directions.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.azimuthDeg(), at.elevationDeg(), metres))
                .toArray();
        file.variable("SourcePosition", "MC", sources, "Type", "spherical", "Units", "degree, degree, metre");
        file.variable("Data.IR", "MRN", plain.samples());
        file.variable("Data.SamplingRate", "I", new double[] {plain.sampleRateHz()}, "Units", "hertz");
        file.variable("Data.Delay", "IR", new double[2]);
        file.write(attributes(convention, !headphones && isReverberant(plain, description), description, step), out);
    }

    /**
     * Published BRIRs are often labelled free field, and WAV files have no label, so the late energy is checked too.
     */
    private static boolean isReverberant(HrirArray plain, Map<String, String> description) {
        String stated = description.getOrDefault("RoomType", "");
        boolean labelled = stated.isEmpty()
                ? plain.taps() >= MIN_ROOM_SECONDS * plain.sampleRateHz()
                : !stated.matches("(?i)free.?field|anechoic");
        return labelled || plain.lateShare(DIRECT_SECONDS) > MAX_LATE_SHARE;
    }

    private static Map<String, String> attributes(
            String convention, boolean reverberant, Map<String, String> description, String step) {
        String now = Instant.now().toString().substring(0, 19).replace('T', ' ');
        Map<String, String> all = new TreeMap<>();
        REQUIRED.forEach(name -> all.put(name, ""));
        if (convention.equals(HEADPHONES)) {
            REQUIRED_OF_HEADPHONES.forEach(name -> all.put(name, ""));
        }
        if (reverberant) {
            all.put("RoomDescription", "A room that was not described");
        }
        if (!description.containsKey("Distance")) {
            all.put("Comment", "The distance is unknown, and 1 m is nominal.");
        }
        all.put("License", "No license provided, ask the author for permission");
        all.put("DateCreated", now);
        description.forEach((name, value) -> {
            if (!READER_NOTES.contains(name) && !ReadingNotes.ALTERNATIVES.contains(name)) {
                all.put(name, value);
            }
        });
        all.merge("History", step, (earlier, added) -> earlier + "\n" + added);
        all.put("Conventions", "SOFA");
        // SimpleHeadphoneIR reached its version 1.0 with AES69-2020, which is SOFA 2.0.
        all.put("Version", convention.equals(HEADPHONES) ? "2.0" : "1.0");
        all.put("SOFAConventions", convention);
        all.put("SOFAConventionsVersion", "1.0");
        all.put("DataType", "FIR");
        all.put("RoomType", reverberant ? "reverberant" : "free field");
        all.put("APIName", "Tragus");
        all.put("APIVersion", "1");
        all.put("DateModified", now);
        return all;
    }
}
