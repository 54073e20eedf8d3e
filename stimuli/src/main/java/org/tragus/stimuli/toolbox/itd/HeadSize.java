package org.tragus.stimuli.toolbox.itd;

import java.util.Map;
import java.util.Optional;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Words;

/** What is known of a head. Dimensions are whole ones, not halves, in metres. */
public record HeadSize(Map<HeadSize.Dimension, Double> metres) {
    /** With the range outside which a value must be a mistake of unit, or a half dimension. */
    public enum Dimension {
        HEAD_WIDTH(0.1, 0.25),
        HEAD_HEIGHT(0.12, 0.35),
        HEAD_DEPTH(0.12, 0.3),
        INTERAURAL_DISTANCE(0.08, 0.25),
        RADIUS(0.04, 0.15);

        private final double least;
        private final double most;

        Dimension(double least, double most) {
            this.least = least;
            this.most = most;
        }

        public String word() {
            return Words.of(this);
        }
    }

    public HeadSize {
        metres.forEach((dimension, value) -> BadInputException.require(
                value >= dimension.least && value <= dimension.most,
                "{} is {} cm, and must be from {} to {} cm",
                dimension.word(),
                100 * value,
                100 * dimension.least,
                100 * dimension.most));
        metres = Map.copyOf(metres);
    }

    public double get(Dimension dimension) {
        return find(dimension).orElseThrow(() -> new BadInputException("this ITD model needs " + dimension.word()));
    }

    Optional<Double> find(Dimension dimension) {
        return Optional.ofNullable(metres.get(dimension));
    }

    double half(Dimension dimension) {
        return get(dimension) / 2;
    }

    /** The radius if it is given, and otherwise Algazi's (2001). */
    double radius() {
        return find(Dimension.RADIUS)
                .orElseGet(() -> 0.51 * half(Dimension.HEAD_WIDTH)
                        + 0.18 * half(Dimension.HEAD_DEPTH)
                        + 0.019 * half(Dimension.HEAD_HEIGHT)
                        + 0.032);
    }

    /** Bomhardt's (2017, 5.6.1), which was fitted for Kuhn's formula. */
    double optimisedRadius() {
        return 0.76 * half(Dimension.HEAD_WIDTH) + 0.31 * half(Dimension.HEAD_DEPTH);
    }
}
