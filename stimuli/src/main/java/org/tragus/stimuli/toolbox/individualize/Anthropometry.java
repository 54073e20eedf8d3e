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
import org.tragus.stimuli.toolbox.itd.HeadSize.Dimension;

/** A person's measurements in cm, under the names that CIPIC and HUTUBS use: x1, x2, x3, l-d1 and so on. */
public record Anthropometry(Map<String, Double> centimetres) {
    private static final Map<String, String> ALIASES =
            Map.of("head-width", "x1", "head-height", "x2", "head-depth", "x3");
    private static final Map<String, Dimension> HEAD_DIMENSIONS =
            Map.of("x1", Dimension.HEAD_WIDTH, "x2", Dimension.HEAD_HEIGHT, "x3", Dimension.HEAD_DEPTH);
    private static final double TOLERANCE_CM = 1e-3;

    /** Maps a column's name, in lower case with hyphens, to its measurement; empty if no model uses it. */
    public static Optional<String> name(String key) {
        return Optional.of(ALIASES.getOrDefault(key, key)).filter(name -> name.matches("x[123]|[lr]-d[1-8]"));
    }

    /** Returns the names of head width, height and depth, and of the eight dimensions of one ear (0 is the left). */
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
        return allNames().stream().allMatch(name -> Math.abs(get(name) - other.get(name)) < TOLERANCE_CM);
    }

    /** The interaural distance is the head width less the mean concha depth (enhanced spherical-head model, eq. 12). */
    public HeadSize head() {
        Map<Dimension, Double> metres = new HashMap<>();
        HEAD_DIMENSIONS.forEach((name, dimension) ->
                Optional.ofNullable(centimetres.get(name)).ifPresent(value -> metres.put(dimension, value / 100)));
        if (centimetres.keySet().containsAll(List.of("x1", "l-d8", "r-d8"))) {
            metres.put(Dimension.INTERAURAL_DISTANCE, (get("x1") - (get("l-d8") + get("r-d8")) / 2) / 100);
        }
        return new HeadSize(metres);
    }

    void requireComplete() {
        BadInputException.require(
                missing().isEmpty(), "these measurements are missing: {}", String.join(", ", missing()));
    }
}
