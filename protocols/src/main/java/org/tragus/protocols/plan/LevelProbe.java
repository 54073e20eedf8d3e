package org.tragus.protocols.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Sound;

/**
 * A stimulus whose level is compared with the ceilings. Modifications that cannot change that level are left out.
 *
 * @param gapSeconds the shortest silence before it
 */
public record LevelProbe(Stimulus stimulus, double gapSeconds) {
    private static final int TURN_STEP_DEG = 30;

    /** A margin for the directions that a moving head passes between those that are tried. */
    private static final double TURNING_MARGIN_DB = 1.5;

    /** The stimulus from its own direction, which comes first, and from those that a tracked head can turn it to. */
    public static List<LevelProbe> of(Stimulus stimulus, Task task, PresentationOptions presentation) {
        // Delays move a peak only when the sound is a click, and without them many conditions share one probe.
        List<Modification> kept = stimulus.modifications().stream()
                .filter(change -> !change.onlyDelays() || stimulus.sound().waveform() instanceof Click)
                .toList();
        double gainDb = stimulus.gainDb() + (presentation.headTracking().isPresent() ? TURNING_MARGIN_DB : 0);
        double gap = Math.min(
                task.prompt().lights().size() > 1 ? task.gapSeconds() : Sound.MAX_SECONDS,
                task.playback().loopPauseSeconds().orElse(Sound.MAX_SECONDS));
        double arcDeg = presentation
                .headTracking()
                .map(PresentationOptions.HeadTracking::muteBeyondDeg)
                .orElse(0.0);
        return reachable(stimulus, arcDeg).stream()
                .map(direction ->
                        new LevelProbe(new Stimulus(stimulus.sound(), stimulus.hrtf(), direction, gainDb, kept), gap))
                .toList();
    }

    /** Predicts the levels of probes. Those that differ only in gain are worked out once. Any thread may use it. */
    public static final class Meter {
        private final Renderer renderer;
        private final Map<LevelProbe, PeakLevels> known = new ConcurrentHashMap<>();

        public Meter(Renderer renderer) {
            this.renderer = renderer;
        }

        public PeakLevels measure(LevelProbe probe) {
            double gainDb = probe.stimulus().gainDb();
            LevelProbe plain = new LevelProbe(probe.stimulus().louderBy(-gainDb), probe.gapSeconds());
            PeakLevels levels = known.get(plain);
            if (levels == null) {
                levels = PeakLevels.of(renderer, plain.stimulus(), plain.gapSeconds());
                known.put(plain, levels);
            }
            double gain = Decibels.toAmplitude(gainDb);
            return new PeakLevels(gain * levels.peak(), gain * levels.rms());
        }
    }

    /** The source's own direction, and measured ones that it can come to while the head turns within the arc. */
    private static List<Direction> reachable(Stimulus stimulus, double arcDeg) {
        Direction source = stimulus.direction();
        if (arcDeg < TURN_STEP_DEG / 2.0) {
            return List.of(source);
        }
        List<Direction> measured = stimulus.hrtf().directions();
        DirectionGrid grid = new DirectionGrid(measured.isEmpty() ? List.of(source) : measured);
        Stream<Direction> around = IntStream.range(0, 360 / TURN_STEP_DEG)
                .boxed()
                .flatMap(i -> Stream.of(-TURN_STEP_DEG, 0, TURN_STEP_DEG)
                        .map(elevation -> new Direction(i * TURN_STEP_DEG, elevation)))
                .filter(direction -> direction.vector().degreesTo(source.vector()) <= arcDeg + TURN_STEP_DEG / 2.0)
                .map(direction -> measured.isEmpty() ? direction : measured.get(grid.nearest(direction)));
        return Stream.concat(Stream.of(source), around).distinct().toList();
    }
}
