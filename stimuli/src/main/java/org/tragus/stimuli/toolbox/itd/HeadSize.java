package org.tragus.stimuli.toolbox.itd;

import java.util.Map;
import java.util.Optional;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Words;

/** The dimensions of a head that are known, in metres. They are whole dimensions, not the halves that Bomhardt uses. */
public record HeadSize(Map<HeadSize.Dimension, Double> metres) {
    /** A dimension with its plausible range. A value outside it has the wrong unit, or is a half dimension. */
    public enum Dimension {
        HEAD_WIDTH(0.1, 0.25),
        HEAD_HEIGHT(0.12, 0.35),
        HEAD_DEPTH(0.12, 0.3),
        INTERAURAL_DISTANCE(0.08, 0.25),
        RADIUS(0.04, 0.15);

        private final double minMetres;
        private final double maxMetres;

        Dimension(double minMetres, double maxMetres) {
            this.minMetres = minMetres;
            this.maxMetres = maxMetres;
        }

        public String word() {
            return Words.of(this);
        }
    }

    public HeadSize {
        metres.forEach((dimension, value) -> BadInputException.require(
                value >= dimension.minMetres && value <= dimension.maxMetres,
                "{} is {} cm, and must be from {} to {} cm",
                dimension.word(),
                100 * value,
                100 * dimension.minMetres,
                100 * dimension.maxMetres));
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

    /** Returns the given radius, or else that of Algazi et al. (2001), as in Bomhardt (2017, eq. 5.20). */
    double radius() {
        return find(Dimension.RADIUS)
                .orElseGet(() -> 0.51 * half(Dimension.HEAD_WIDTH)
                        + 0.18 * half(Dimension.HEAD_DEPTH)
                        + 0.019 * half(Dimension.HEAD_HEIGHT)
                        + 0.032);
    }

    /** Returns the radius that Bomhardt (2017, section 5.6.1) fitted for Kuhn's formula. */
    double optimisedRadius() {
        return 0.76 * half(Dimension.HEAD_WIDTH) + 0.31 * half(Dimension.HEAD_DEPTH);
    }
}
