package org.tragus.protocols.level;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.tragus.protocols.level.LevelSearch.Peak;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.LevelProbe;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Sound;

/** Gathers what a protocol can play, and refuses a level at which the loudest of it would pass a ceiling or clip. */
public final class LevelCheck {
    private final Map<LevelProbe, Location> probes = new LinkedHashMap<>();
    private final List<ConditionRange> ranges = new ArrayList<>();
    private final boolean warnsBetweenBounds;

    private LevelCheck(boolean warnsBetweenBounds) {
        this.warnsBetweenBounds = warnsBetweenBounds;
    }

    public static LevelCheck refusing() {
        return new LevelCheck(false);
    }

    /** Only warns of a level that is too high between a variable's bounds, so that a session which has begun can go on. */
    public static LevelCheck warningBetweenBounds() {
        return new LevelCheck(true);
    }

    /** The probes of a stimulus at the highest level that roving can give it. */
    static List<LevelProbe> probes(Stimulus stimulus, Task task, PresentationOptions presentation) {
        return LevelProbe.of(stimulus.louderBy(task.paradigm().stimulusUse().roveDb() / 2), task, presentation);
    }

    /** Adds a stimulus that must be possible to render. */
    public void add(Stimulus stimulus, Task task, PresentationOptions presentation, Location place) {
        probes(stimulus, task, presentation).forEach(probe -> probes.putIfAbsent(probe, place));
    }

    /** Adds a condition to search for its loudest point. */
    public void add(ConditionRange range) {
        ranges.add(range);
    }

    public void run(AudioSettings audio, Location level, Problems problems) {
        LevelProbe.Meter meter = new LevelProbe.Meter(audio.renderer(0));
        List<Peak> probed = measureProbes(meter, audio, problems);
        List<LevelSearch> searches = ranges.stream()
                .map(range -> new LevelSearch(range, meter, audio.rig()))
                .toList();
        List<Peak> found = searches.parallelStream()
                .flatMap(search -> search.loudest().stream())
                .toList();
        Optional<Peak> loudest = tooLoud(Stream.concat(found.stream(), probed.stream()));
        if (loudest.isEmpty()) {
            return;
        }
        String message = message(loudest.get(), audio);
        if (warnsBetweenBounds
                && tooLoud(searches.stream().flatMap(search -> search.loudestAtBounds().stream()))
                        .isEmpty()) {
            problems.warn(level, message + " for new sessions; a run that comes to such a trial ends at-limit");
        } else {
            problems.error(level, message);
        }
    }

    private List<Peak> measureProbes(LevelProbe.Meter meter, AudioSettings audio, Problems problems) {
        List<Optional<Peak>> tried =
                probes.keySet().stream().sorted(Comparator.comparingInt(firstOfItsSound())).toList().parallelStream()
                        .map(probe -> Problems.attempt(() -> {
                            Location place = requireNonNull(probes.get(probe));
                            PeakLevels levels = problems.at(place, () -> meter.measure(probe));
                            return new Peak(
                                    levels,
                                    audio.rig().excessDb(levels),
                                    probe.stimulus().direction(),
                                    place,
                                    "");
                        }))
                        .toList();
        return tried.stream()
                .map(peak -> peak.orElseThrow(ReportedException::new))
                .toList();
    }

    private static Optional<Peak> tooLoud(Stream<Peak> peaks) {
        return peaks.reduce(Peak::louder).filter(peak -> !(peak.excessDb() <= 0));
    }

    private static String message(Peak peak, AudioSettings audio) {
        double excessDb = Math.ceil(10 * peak.excessDb()) / 10;
        return Numbers.fill(
                "the level is {} dB too high: at {}{}, the stimulus on line {} would {}; use {} or less",
                excessDb,
                peak.direction(),
                peak.values().isEmpty() ? "" : ", with " + peak.values(),
                peak.place().line(),
                audio.rig().breach(peak.levels()),
                new Quantity(audio.level().value() - excessDb, audio.level().unit()));
    }

    /** Sorts the probes of each sound together, because the renderer caches only a few sounds. */
    private ToIntFunction<LevelProbe> firstOfItsSound() {
        List<Sound> sounds = probes.keySet().stream()
                .map(probe -> probe.stimulus().sound())
                .distinct()
                .toList();
        return probe -> sounds.indexOf(probe.stimulus().sound());
    }
}
