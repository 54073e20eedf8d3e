package org.tragus.protocols.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.LevelProbe;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.task.Role;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.live.LiveRendererFactory;
import org.tragus.stimuli.render.live.TrackedPlayback;
import org.tragus.stimuli.render.live.TrackedRenderer;

/** Makes the sounds of a session's trials: as finished buffers, or live for a moving head. */
final class TrialSounds {
    private final AudioSettings audio;
    private final Renderer renderer;
    private final LiveRendererFactory live;
    private final LevelProbe.Meter meter;

    TrialSounds(AudioSettings audio, long seed) {
        this.audio = audio;
        renderer = audio.renderer(seed);
        live = new LiveRendererFactory(renderer);
        meter = new LevelProbe.Meter(renderer);
    }

    static boolean isLive(Trial trial) {
        return trial.run().block().delivery().headTracking().isPresent();
    }

    /** The hash of a trial's one sound, or the hash of its sounds' hashes; nothing if it has none. */
    static String combined(List<String> hashes) {
        return hashes.size() <= 1
                ? String.join("", hashes)
                : Sha256.of(String.join("", hashes).getBytes(UTF_8));
    }

    AudioSettings audio() {
        return audio;
    }

    /** Prepares every head-tracked stimulus, so that a mistake in one shows before the first trial. */
    void prepare(Protocol protocol) {
        protocol.blocks().stream()
                .filter(block -> block.delivery().headTracking().isPresent())
                .flatMap(block -> block.preview().stream())
                .forEach(condition -> Stream.of(Role.REFERENCE, Role.TARGET)
                        .forEach(role -> live.prepare(condition.stimuli().of(role, condition.start()))));
    }

    void requireWithinCeilings(PeakLevels height) {
        Rig rig = audio.rig();
        if (!(rig.excessDb(height) <= 0)) {
            throw new TooLoudException(Numbers.fill(
                    "it would {}, by {} dB", rig.breach(height), Math.ceil(10 * rig.excessDb(height)) / 10));
        }
    }

    /**
     * The samples of a head-tracked trial are not known before it plays, so its level is foreseen. Where nothing varies,
     * the directions that the head can turn it to were tried as the protocol was read.
     */
    void requireLiveWithinCeilings(Trial trial) {
        Block block = trial.run().block();
        boolean varies = block.dependent() || trial.run().variable().isPresent();
        trial.clips().stream()
                .flatMap(clip -> clip.intervals().stream())
                .flatMap(stimulus -> LevelProbe.of(stimulus, trial.task(), block.delivery()).stream()
                        .limit(varies ? Long.MAX_VALUE : 1))
                .forEach(probe -> requireWithinCeilings(meter.measure(probe)));
    }

    RenderedTrial still(Trial.Clip clip) {
        return clip.render(renderer);
    }

    TrackedPlayback live(Trial trial, int index, Supplier<Rotation> head) {
        Trial.Clip clip = trial.clips().get(index);
        TrackedRenderer.Settings settings = new TrackedRenderer.Settings(
                clip.gapSeconds(),
                trial.task().playback().loopPauseSeconds().stream()
                        .map(pause -> pause + shortfallSeconds(trial, clip))
                        .findFirst(),
                trial.run().block().delivery().headTracking().orElseThrow().muteBeyondDeg());
        return new TrackedPlayback(noted -> live.create(clip.intervals(), clip::noise, settings, noted), head);
    }

    /** Sounds that run in step repeat together, so a shorter one waits for the longest. */
    private double shortfallSeconds(Trial trial, Trial.Clip clip) {
        ToDoubleFunction<Trial.Clip> seconds =
                any -> any.intervals().get(0).sound().seconds();
        return trial.task().switching().isEmpty()
                ? 0
                : trial.clips().stream().mapToDouble(seconds).max().orElseThrow() - seconds.applyAsDouble(clip);
    }
}
