package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.tragus.protocols.plan.Delivery;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.live.BlockSource;
import org.tragus.stimuli.live.LoggedScene;
import org.tragus.stimuli.live.Loop;
import org.tragus.stimuli.render.Headroom;
import org.tragus.stimuli.render.Sequence;
import org.tragus.stimuli.render.Timeline;

/** Plays one trial as often as its listener asks, and keeps what was played. */
final class Presentation {
    private final Trial trial;
    private final TrialSounds sounds;
    private final Player player;
    private final Listener listener;
    private final Steering steering;
    private final List<String> hashes = new ArrayList<>();
    private final List<Journal.Play> plays = new ArrayList<>();
    private final Map<Integer, Sequence> kept = new HashMap<>();
    private int rounds;

    /** Renders what does not depend on the head, and refuses it if it passes the ceilings. */
    Presentation(Trial trial, TrialSounds sounds, Player player, Listener listener, Steering steering) {
        this.trial = trial;
        this.sounds = sounds;
        this.player = player;
        this.listener = listener;
        this.steering = steering;
        for (int clip = 0; !TrialSounds.isLive(trial) && clip < trial.clips().size(); clip++) {
            Stereo audio = still(clip).audio();
            Rig rig = sounds.audio().rig();
            Headroom height = Headroom.of(audio);
            BadInputException.require(
                    rig.excessDb(height) <= 0,
                    "trial {} was not played, because it would {}; lower the level by {} dB",
                    trial.number(),
                    rig.breach(height),
                    rig.excessDb(height));
            hashes.add(audio.sha256());
        }
    }

    Answer ask() {
        boolean selection = trial instanceof Trial.Selection;
        Playback playback = trial.task().playback();
        Act act = selection ? listener.act(trial, this::still, true) : new Act.Play(0);
        while (act instanceof Act.Play wish) {
            play(wish.clip());
            act = listener.act(trial, this::still, selection || playback.loops() || rounds <= playback.replays());
        }
        if (trial.task() instanceof Task.Pointing task && task.pointer() == Task.Pointer.HEAD) {
            steering.requireUnbroken();
        }
        return (Answer) act;
    }

    Journal.Played played() {
        return new Journal.Played(
                TrialSounds.combined(hashes), Math.max(0, rounds - trial.clips().size()), List.copyOf(plays));
    }

    /** Only the latest clip is kept, since a selection has many. */
    private Sequence still(int clip) {
        kept.keySet().retainAll(Set.of(clip));
        return kept.computeIfAbsent(clip, index -> sounds.still(trial.clips().get(index)));
    }

    private void play(int clip) {
        if (!TrialSounds.isLive(trial)) {
            Sequence sound = still(clip);
            sound(new Loop(sound.audio(), period(sound.timeline())), sound.timeline(), () -> true);
            return;
        }
        Delivery.HeadTracking tracking =
                trial.run().block().delivery().headTracking().orElseThrow();
        LoggedScene scene = sounds.live(trial, clip, steering.head()::pose);
        if (plays.isEmpty()) {
            steering.awaitFacing(tracking.startWithinDeg());
        }
        try {
            sound(scene, scene.timeline(), () -> steering.watch(tracking.muteBeyondDeg()));
        } finally {
            scene.seal();
            hashes.add(scene.sha256());
            plays.add(new Journal.Play(clip, scene.blocks(), scene.poses()));
            listener.hint("");
        }
        steering.requireUnbroken();
    }

    private OptionalInt period(Timeline timeline) {
        OptionalDouble pause = trial.task().playback().loopPauseSeconds();
        return pause.isPresent()
                ? OptionalInt.of(timeline.period(
                        (int) Math.round(pause.getAsDouble() * sounds.audio().sampleRateHz())))
                : OptionalInt.empty();
    }

    private void sound(BlockSource source, Timeline timeline, BooleanSupplier headFollowed) {
        OptionalInt period = period(timeline);
        int before = rounds++;
        player.play(source, frame -> {
            long round = period.isPresent() && frame > timeline.firstFrame()
                    ? (frame - timeline.firstFrame()) / period.getAsInt()
                    : 0;
            boolean answerable = period.isPresent() && (before > 0 || frame >= timeline.endFrame());
            boolean goOn = headFollowed.getAsBoolean()
                    && listener.hearing(timeline.intervalAt(frame - round * period.orElse(0)), answerable);
            rounds = goOn ? before + 1 + (int) round : rounds;
            return goOn;
        });
    }
}
