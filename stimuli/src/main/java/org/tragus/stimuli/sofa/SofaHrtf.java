package org.tragus.stimuli.sofa;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * An HRTF or a set of binaural room responses from a SOFA file.
 *
 * @param description the convention, licence and other attributes that the file fills in, by their SOFA names
 */
public record SofaHrtf(MeasuredHrtf hrtf, Map<String, String> description, List<String> warnings) {
    private static final List<String> DESCRIPTIVE = List.of(
            "SOFAConventions",
            "Title",
            "DatabaseName",
            "ListenerShortName",
            "Organization",
            "AuthorContact",
            "License",
            "References",
            "DateCreated",
            "History");

    public static SofaHrtf read(Path path) {
        return SofaFile.read(path, file -> read(path.toString(), file));
    }

    public static SofaHrtf read(String name, byte[] bytes) {
        return SofaFile.read(name, bytes, file -> read(name, file));
    }

    private static SofaHrtf read(String name, SofaFile file) {
        String convention = file.attribute("SOFAConventions");
        BadInputException.require(
                !convention.equals("SimpleHeadphoneIR"),
                "the convention SimpleHeadphoneIR holds headphone measurements, not an HRTF");
        BadInputException.require(
                file.has("Data.IR") || file.has("Data.Real"),
                "the convention {} (data type {}) holds neither impulse responses (Data.IR) nor transfer functions"
                        + " (Data.Real); convert the file to SimpleFreeFieldHRIR",
                convention.isEmpty() ? "of this file" : convention,
                file.attribute("DataType"));
        List<String> warnings = new ArrayList<>();
        List<Hrir> responses = file.has("Data.IR")
                ? ImpulseResponses.read(file)
                : TransferFunctions.read(file, warning -> warnings.add(name + ": " + warning));
        List<SourcePositions.Position> positions = SourcePositions.read(file, responses.size());

        List<Integer> kept = atOneDistance(positions);
        if (kept.size() < positions.size()) {
            warnings.add(Numbers.fill(
                    "{} holds several distances; the furthest, {} m, is used",
                    name,
                    positions.get(kept.get(0)).distanceMetres()));
        }
        Map<String, String> description = new LinkedHashMap<>();
        DESCRIPTIVE.forEach(key -> description.put(key, file.attribute(key)));
        description.put(
                "Distance", Numbers.significant(positions.get(kept.get(0)).distanceMetres(), 6) + " m");
        description.values().removeIf(String::isEmpty);
        MeasuredHrtf hrtf = new MeasuredHrtf(
                name,
                kept.stream().map(i -> positions.get(i).direction()).toList(),
                kept.stream().map(responses::get).toList());
        return new SofaHrtf(hrtf, Collections.unmodifiableMap(description), List.copyOf(warnings));
    }

    /** All the measurements, unless the same direction was measured at several distances. */
    private static List<Integer> atOneDistance(List<SourcePositions.Position> positions) {
        Map<Direction, DoubleSummaryStatistics> distances = positions.stream()
                .collect(Collectors.groupingBy(
                        position -> new Direction(
                                Math.rint(position.direction().azimuthDeg() * 100) / 100,
                                Math.rint(position.direction().elevationDeg() * 100) / 100),
                        Collectors.summarizingDouble(SourcePositions.Position::distanceMetres)));
        boolean several = distances.values().stream().anyMatch(range -> range.getMin() < 0.95 * range.getMax());
        double furthest = positions.stream()
                .mapToDouble(SourcePositions.Position::distanceMetres)
                .max()
                .orElse(0);
        return IntStream.range(0, positions.size())
                .filter(i -> !several || positions.get(i).distanceMetres() >= furthest - 0.05 * Math.abs(furthest))
                .boxed()
                .toList();
    }
}
