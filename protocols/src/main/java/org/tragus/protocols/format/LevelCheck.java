package org.tragus.protocols.format;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Audio;
import org.tragus.protocols.plan.Delivery;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.DirectionGrid;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.Headroom;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Click;
import org.tragus.stimuli.sound.Sound;

/** Gathers the stimuli at a protocol's extremes, and refuses a level at which the loudest would pass a ceiling or clip. */
final class LevelCheck {
    private static final int TURN_STEP_DEG = 30;
    /** For the directions between those that are tried while the head moves. */
    private static final double TURNING_MARGIN_DB = 1.5;

    private record Probe(Stimulus stimulus, double gapSeconds) {}

    private final Map<Probe, Location> probes = new LinkedHashMap<>();
    private final boolean warnsBetweenBounds;

    private LevelCheck(boolean warnsBetweenBounds) {
        this.warnsBetweenBounds = warnsBetweenBounds;
    }

    static LevelCheck refusing() {
        return new LevelCheck(false);
    }

    /** For a session that has begun, which must be able to go on. */
    static LevelCheck warningBetweenBounds() {
        return new LevelCheck(true);
    }

    void add(Stimulus stimulus, Task task, Delivery delivery, Location place) {
        // Delays move a peak only when the sound is a click, and leaving them out makes many conditions one.
        List<Modification> kept = stimulus.modifications().stream()
                .filter(change -> !change.onlyDelays() || stimulus.sound().waveform() instanceof Click)
                .toList();
        double gainDb = stimulus.gainDb()
                + (task instanceof Task.Choice choice ? choice.roveDb() / 2 : 0)
                + (delivery.headTracking().isPresent() ? TURNING_MARGIN_DB : 0);
        double gap = Math.min(
                task.prompt().lights().size() > 1 ? task.gapSeconds() : Sound.LONGEST_SECONDS,
                task.playback().loopPauseSeconds().orElse(Sound.LONGEST_SECONDS));
        for (Direction direction : reachable(
                stimulus,
                delivery.headTracking()
                        .map(Delivery.HeadTracking::muteBeyondDeg)
                        .orElse(0.0))) {
            probes.putIfAbsent(
                    new Probe(new Stimulus(stimulus.sound(), stimulus.hrtf(), direction, gainDb, kept), gap), place);
        }
    }

    void run(Audio audio, Location level, Problems problems) {
        Renderer renderer = audio.renderer(0);
        List<Probe> all = probes.keySet().stream()
                .sorted(Comparator.comparingInt(firstOfItsSound()))
                .toList();
        List<Optional<Headroom>> tried = all.parallelStream()
                .map(probe -> Problems.attempt(() -> problems.at(
                        requireNonNull(probes.get(probe)),
                        () -> Headroom.of(renderer, probe.stimulus(), probe.gapSeconds()))))
                .toList();
        List<Headroom> heights = tried.stream()
                .map(height -> height.orElseThrow(Problems.Reported::new))
                .toList();
        Rig rig = audio.rig();
        heights.stream()
                .max(Comparator.comparingDouble(rig::excessDb))
                .filter(height -> !(rig.excessDb(height) <= 0))
                .ifPresent(height -> {
                    Probe loudest = all.get(heights.indexOf(height));
                    double excessDb = Math.ceil(10 * rig.excessDb(height)) / 10;
                    problems.error(
                            level,
                            Numbers.fill(
                                    "the level is {} dB too high: at {}, the stimulus on line {} would {}; use {} or less",
                                    excessDb,
                                    loudest.stimulus().direction(),
                                    requireNonNull(probes.get(loudest)).line(),
                                    rig.breach(height),
                                    new Quantity(
                                            audio.level().value() - excessDb,
                                            audio.level().unit())));
                });
    }

    /** The renderer remembers only a few sounds, so each is tried in one go. */
    private ToIntFunction<Probe> firstOfItsSound() {
        List<Sound> sounds = probes.keySet().stream()
                .map(probe -> probe.stimulus().sound())
                .distinct()
                .toList();
        return probe -> sounds.indexOf(probe.stimulus().sound());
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
