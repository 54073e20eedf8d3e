package org.tragus.stimuli.toolbox.individualize;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.itd.HeadSize;

/** A person's measurements in cm, under the names that CIPIC and HUTUBS use: x1, x2, x3, l-d1 and so on. */
public record Anthropometry(Map<String, Double> centimetres) {
    private static final Map<String, String> OTHER_NAMES =
            Map.of("head-width", "x1", "head-height", "x2", "head-depth", "x3");

    /** The name of a measurement that a model uses, from a column's name in lower case with hyphens. */
    public static Optional<String> name(String key) {
        return Optional.of(OTHER_NAMES.getOrDefault(key, key)).filter(name -> name.matches("x[123]|[lr]-d[1-8]"));
    }

    /** Head width, height and depth, and eight dimensions of one ear: 0 is the left. */
    static List<String> names(int ear) {
        return Stream.concat(
                        Stream.of("x1", "x2", "x3"),
                        IntStream.rangeClosed(1, 8).mapToObj(i -> (ear == 0 ? "l-d" : "r-d") + i))
                .toList();
    }

    static List<String> allNames() {
        return Stream.of(0, 1).flatMap(ear -> names(ear).stream()).distinct().toList();
    }

    public List<String> missing() {
        return allNames().stream()
                .filter(name -> !centimetres.containsKey(name))
                .toList();
    }

    double get(String name) {
        return requireNonNull(centimetres.get(name));
    }

    double[] features(int ear) {
        return names(ear).stream().mapToDouble(this::get).toArray();
    }

    boolean isSame(Anthropometry other) {
        return allNames().stream().allMatch(name -> Math.abs(get(name) - other.get(name)) < 1e-3);
    }

    /** The interaural distance is the width less the mean depth of the conchae. */
    public HeadSize head() {
        Map<HeadSize.Dimension, Double> metres = new HashMap<>();
        Map.of(
                        "x1",
                        HeadSize.Dimension.HEAD_WIDTH,
                        "x2",
                        HeadSize.Dimension.HEAD_HEIGHT,
                        "x3",
                        HeadSize.Dimension.HEAD_DEPTH)
                .forEach((name, dimension) -> Optional.ofNullable(centimetres.get(name))
                        .ifPresent(value -> metres.put(dimension, value / 100)));
        if (centimetres.keySet().containsAll(List.of("x1", "l-d8", "r-d8"))) {
            metres.put(HeadSize.Dimension.INTERAURAL_DISTANCE, (get("x1") - (get("l-d8") + get("r-d8")) / 2) / 100);
        }
        return new HeadSize(metres);
    }

    void requireComplete() {
        BadInputException.require(
                missing().isEmpty(), "these measurements are missing: {}", String.join(", ", missing()));
    }
}
