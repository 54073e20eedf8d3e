package org.tragus.stimuli.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/** Reads the placements in a SimpleHeadphoneIR file. Their delays do not matter to an equalizer and are dropped. */
public final class SofaHeadphones {
    private SofaHeadphones() {}

    /** HeadphoneIR is the convention's earlier name. */
    static boolean isConvention(String convention) {
        return convention.equals("SimpleHeadphoneIR") || convention.equals("HeadphoneIR");
    }

    public static List<Stereo> read(Path path, Consumer<String> warnings) {
        ReadingNotes notes = new ReadingNotes(path.toString());
        List<Stereo> placements = SofaFile.read(path, file -> read(file, notes));
        notes.warnings().forEach(warnings);
        return placements;
    }

    private static List<Stereo> read(SofaFile file, ReadingNotes notes) {
        String convention = file.attribute("SOFAConventions");
        BadInputException.require(
                isConvention(convention),
                "the convention is {}, but headphone measurements are SimpleHeadphoneIR",
                convention.isEmpty() ? "not stated" : convention);
        DataLayout layout = DataLayout.of(file, "Data.IR");
        BadInputException.require(
                layout.emitters() == 1,
                "Data.IR holds {} emitters for each ear, and a headphone measurement has one",
                layout.emitters());
        List<Stereo> placements = new ArrayList<>();
        for (Hrir response : ImpulseResponses.read(file, layout, notes).all()) {
            BadInputException.require(
                    MeasurementScreening.isFinite(response),
                    "Data.IR or Data.Delay holds a value that is not a finite number in {}",
                    layout.label(placements.size()));
            placements.add(new Stereo(response.left().taps(), response.right().taps(), response.sampleRateHz()));
        }
        for (String variable : List.of("SourceManufacturer", "SourceModel")) {
            List<String> names = file.texts(variable).stream()
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            if (names.size() > 1) {
                notes.warn(
                        "{} names several headphones ({}), and all count as placements of one; save each in a file of"
                                + " its own",
                        variable,
                        ReadingNotes.list(names));
            }
        }
        return placements;
    }
}
