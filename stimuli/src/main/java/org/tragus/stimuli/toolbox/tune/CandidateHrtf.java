package org.tragus.stimuli.toolbox.tune;

import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/**
 * An HRTF set among which the listener chooses. Where it does not cover a direction, it gives its nearest one. It knows
 * its level and onset from straight ahead, since a difference between sets would pull a stereo image to one side.
 */
public final class CandidateHrtf implements Hrtf {
    private final HrtfSource source;
    private final DirectionGrid grid;
    private final double amplitude;
    private final double onsetSeconds;

    public CandidateHrtf(HrtfSource source) {
        BadInputException.require(
                !source.hrtf().earsReversed(),
                "{}; correct it first with \"tragus hrtf modify --modify swap-ears\"",
                source.reversalNotice());
        this.source = source;
        grid = new DirectionGrid(source.hrtf().grid());
        amplitude = Math.sqrt(MagnitudeLevels.pinkPowerAhead(this));
        Hrir ahead = at(Direction.AHEAD);
        onsetSeconds =
                (ahead.left().onsetSamples(sampleRateHz()) + ahead.right().onsetSamples(sampleRateHz()))
                        / 2
                        / sampleRateHz();
    }

    @Override
    public Hrir at(Direction direction) {
        Hrtf hrtf = source.hrtf();
        return hrtf.at(hrtf.covers(direction) ? direction : hrtf.grid().get(grid.nearest(direction)));
    }

    @Override
    public int sampleRateHz() {
        return source.hrtf().sampleRateHz();
    }

    public HrtfSource source() {
        return source;
    }

    public double responseSeconds() {
        return (double) at(Direction.AHEAD).left().taps().length / sampleRateHz();
    }

    /** Scales and delays one of this set's responses, as if the set had this level and onset from straight ahead. */
    Hrir aligned(Hrir response, double level, double targetOnsetSeconds) {
        double delay = Math.rint((targetOnsetSeconds - onsetSeconds) * response.sampleRateHz());
        return response.mapEars(ear -> ear.scaled(level / amplitude).delayed(delay));
    }

    Hrir alignedWith(Hrir response, CandidateHrtf other) {
        return aligned(response, other.amplitude, other.onsetSeconds);
    }
}
