package org.tragus.stimuli.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.hrtf.measurement.DistanceShells;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * An HRTF or a set of binaural room responses from a SOFA file.
 *
 * @param description the attributes that the file fills in, by their SOFA names, and what the reader found
 */
public record SofaHrtf(MeasuredHrtf hrtf, Map<String, String> description, List<String> warnings) {
    private static final List<String> DESCRIPTIVE_ATTRIBUTES = List.of(
            "SOFAConventions",
            "Title",
            "DatabaseName",
            "ListenerShortName",
            "Organization",
            "AuthorContact",
            "License",
            "References",
            "DateCreated",
            "History",
            "RoomType",
            "RoomDescription");

    public static SofaHrtf read(Path path) {
        return read(path.toString(), path, HrtfSelection.NONE);
    }

    /** {@code name} stands for the set in warnings. */
    public static SofaHrtf read(String name, Path path, HrtfSelection selection) {
        return SofaFile.read(path, file -> read(name, file, selection));
    }

    public static SofaHrtf read(String name, byte[] bytes) {
        return SofaFile.read(name, bytes, file -> read(name, file, HrtfSelection.NONE));
    }

    private static SofaHrtf read(String name, SofaFile file, HrtfSelection selection) {
        String convention = file.attribute("SOFAConventions");
        BadInputException.require(
                !SofaHeadphones.isConvention(convention),
                "the convention {} holds headphone measurements, not an HRTF",
                convention);
        selection.requireOnly("a SOFA file", "emitter", "listener", "distance");
        String data = Stream.of("Data.IR", "Data.Real", "Data.SOS")
                .filter(file::has)
                .findFirst()
                .orElseThrow(() -> new BadInputException(Numbers.fill(
                        "the convention {} (data type {}) holds no impulse responses (Data.IR), transfer functions"
                                + " (Data.Real) or filters (Data.SOS); convert the file to SimpleFreeFieldHRIR",
                        convention.isEmpty() ? "of this file" : convention,
                        file.attribute("DataType"))));
        ReadingNotes notes = new ReadingNotes(name);
        DESCRIPTIVE_ATTRIBUTES.forEach(key -> notes.describe(key, file.attribute(key)));
        DataLayout layout = DataLayout.of(file, data);
        SofaResponses responses = switch (data) {
            case "Data.IR" -> ImpulseResponses.read(file, layout, notes);
            case "Data.Real" -> TransferFunctions.read(file, layout, notes);
            default -> SecondOrderSections.read(file, layout, notes);
        };
        SofaGeometry geometry = new SofaGeometry(file, layout, notes);
        List<Measurement> chosen = RoomChoice.choose(
                placed(responses.all(), layout, geometry, notes),
                layout.emitters(),
                geometry.headTurns(),
                selection,
                notes);
        List<Measurement> used = MeasurementScreening.withoutRepeats(
                DistanceShells.choose(MeasurementScreening.usable(chosen, data, notes), selection, notes), notes);
        MeasuredHrtf hrtf = notes.hrtf(used.stream().map(Measurement::direction).toList(), responses.aligned(used));
        return new SofaHrtf(hrtf, notes.description(), notes.warnings());
    }

    private static List<RoomChoice.Placed> placed(
            List<Hrir> responses, DataLayout layout, SofaGeometry geometry, ReadingNotes notes) {
        List<RoomChoice.Placed> placed = new ArrayList<>();
        List<String> withoutDirection = new ArrayList<>();
        for (int i = 0; i < responses.size(); i++) {
            int emitter = i % layout.emitters();
            Optional<SofaGeometry.Placement> placement = geometry.place(i / layout.emitters(), emitter);
            if (placement.isEmpty()) {
                withoutDirection.add(layout.label(i));
                continue;
            }
            Coordinates.Point seen = placement.get().seen();
            placed.add(new RoomChoice.Placed(
                    new Measurement(i, layout.label(i), seen.direction(), seen.radius(), responses.get(i)),
                    emitter,
                    placement.get()));
        }
        String cause = "a position or a view is not finite, or the source lies in the middle of the head";
        BadInputException.require(!placed.isEmpty(), "SourcePosition gives no measurement a direction: {}", cause);
        if (!withoutDirection.isEmpty()) {
            notes.warn(
                    "these have no direction and are not used, since {}: {}",
                    cause,
                    ReadingNotes.list(withoutDirection));
        }
        return placed;
    }
}
