package org.tragus.protocols.session.playback;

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
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Clip;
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

/** Renders the sounds of a session's trials, as finished buffers or block by block for a moving head. */
public final class TrialSounds {
    private final AudioSettings audio;
    private final Renderer renderer;
    private final LiveRendererFactory live;
    private final LevelProbe.Meter meter;

    public TrialSounds(AudioSettings audio, long seed) {
        this.audio = audio;
        renderer = audio.renderer(seed);
        live = new LiveRendererFactory(renderer);
        meter = new LevelProbe.Meter(renderer);
    }

    public static boolean isHeadTracked(Trial trial) {
        return trial.run().block().presentation().headTracking().isPresent();
    }

    /** The hash of a trial's one sound, or the hash of its sounds' hashes; an empty text if it has none. */
    public static String combinedHash(List<String> hashes) {
        return hashes.size() <= 1
                ? String.join("", hashes)
                : Sha256.of(String.join("", hashes).getBytes(UTF_8));
    }

    public int sampleRateHz() {
        return audio.sampleRateHz();
    }

    /** Prepares every head-tracked stimulus, so that a mistake in one shows before the first trial. */
    public void prepare(Protocol protocol) {
        protocol.blocks().stream()
                .filter(block -> block.presentation().headTracking().isPresent())
                .flatMap(block -> block.preview().stream())
                .forEach(condition -> Stream.of(Role.REFERENCE, Role.TARGET)
                        .forEach(role -> live.prepare(condition.stimuli().of(role, condition.start()))));
    }

    void requireWithinCeilings(PeakLevels headroom) {
        Rig rig = audio.rig();
        if (!(rig.excessDb(headroom) <= 0)) {
            throw new TooLoudException(Numbers.fill(
                    "it would {}, by {} dB", rig.breach(headroom), Math.ceil(10 * rig.excessDb(headroom)) / 10));
        }
    }

    /**
     * The samples of a head-tracked trial are not known before it plays, so its level is predicted. Where nothing varies,
     * the directions that the head can turn it to were tried as the protocol was read.
     */
    void requireTrackedWithinCeilings(Trial trial) {
        Block block = trial.run().block();
        boolean varies = block.dependent() || trial.run().variable().isPresent();
        trial.clips().stream()
                .flatMap(clip -> clip.intervals().stream())
                .flatMap(stimulus -> LevelProbe.of(stimulus, trial.task(), block.presentation()).stream()
                        .limit(varies ? Long.MAX_VALUE : 1))
                .forEach(probe -> requireWithinCeilings(meter.measure(probe)));
    }

    public RenderedTrial render(Clip clip) {
        return clip.render(renderer);
    }

    public TrackedPlayback tracked(Trial trial, int index, Supplier<Rotation> head) {
        Clip clip = trial.clips().get(index);
        TrackedRenderer.Settings settings = new TrackedRenderer.Settings(
                clip.gapSeconds(),
                trial.task().playback().loopPauseSeconds().stream()
                        .map(pause -> pause + shortfallSeconds(trial, clip))
                        .findFirst(),
                trial.run().block().presentation().headTracking().orElseThrow().muteBeyondDeg());
        return new TrackedPlayback(noted -> live.create(clip.intervals(), clip::noise, settings, noted), head);
    }

    /** Sounds that run in step repeat together, so a shorter one waits for the longest. */
    private double shortfallSeconds(Trial trial, Clip clip) {
        ToDoubleFunction<Clip> seconds = any -> any.intervals().get(0).sound().seconds();
        return !trial.task().playback().isSwitched()
                ? 0
                : trial.clips().stream().mapToDouble(seconds).max().orElseThrow() - seconds.applyAsDouble(clip);
    }
}
