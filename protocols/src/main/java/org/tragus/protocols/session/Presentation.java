package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Timeline;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.render.live.SourceGroup;
import org.tragus.stimuli.render.live.TrackedPlayback;

/** Plays one trial as often as its listener asks, and keeps what was played. */
final class Presentation {
    /** A simulated listener cannot be asked to face ahead, and must not be kept waiting for ever. */
    private static final int MAX_MUTED_PASSES = 10;

    private final Trial trial;
    private final TrialSounds sounds;
    private final Player player;
    private final Listener listener;
    private final HeadTrackingMonitor steering;
    private final Consumer<String> warnings;
    private final RenderedClips stills;
    private final SwitchedPlayback comparing;
    private final List<String> hashes = new ArrayList<>();
    private final List<Journal.Play> plays = new ArrayList<>();
    private final Set<Integer> heardClips = new HashSet<>();
    private int rounds;
    private int mutedPasses;
    private long mutedFrames;

    /** Renders what does not depend on the head, and throws {@link TooLoudException} if the trial passes the ceilings. */
    Presentation(
            Trial trial,
            TrialSounds sounds,
            Player player,
            Listener listener,
            HeadTrackingMonitor steering,
            Consumer<String> warnings) {
        this.trial = trial;
        this.sounds = sounds;
        this.player = player;
        this.listener = listener;
        this.steering = steering;
        this.warnings = warnings;
        stills = new RenderedClips(trial, sounds);
        comparing = new SwitchedPlayback(trial, listener, sounds.audio().sampleRateHz());
        if (TrialSounds.isLive(trial)) {
            sounds.requireLiveWithinCeilings(trial);
        }
        for (int clip : TrialSounds.isLive(trial) ? List.<Integer>of() : trial.recorded(Optional.empty())) {
            stills.playable(clip);
            stills.sha256(clip);
        }
    }

    Answer ask() {
        boolean selection = trial instanceof SelectionTrial;
        Playback playback = trial.task().playback();
        SubjectAction act = selection || trial.task().silent()
                ? listener.act(trial, stills::get, selection)
                : new SubjectAction.Play(trial.firstClip());
        while (act instanceof SubjectAction.Play wish) {
            if (trial.task().switching().isPresent()) {
                compare(wish.clip());
            } else {
                play(wish.clip());
            }
            act = listener.act(
                    trial, stills::get, selection || playback.loops() || rounds - mutedPasses <= playback.replays());
        }
        if (trial.task() instanceof Task.Pointing task && task.pointer() == Task.Pointer.HEAD) {
            steering.requireUnbroken();
        }
        Answer answer = (Answer) act;
        if (trial instanceof AdjustmentTrial && trial.accepts(answer.response())) {
            stills.playable(answer.response().only());
        }
        return answer;
    }

    /** {@code response} is empty if the trial was spoilt. */
    Journal.Played played(Optional<Response> response) {
        return new Journal.Played(
                TrialSounds.combined(
                        TrialSounds.isLive(trial)
                                ? hashes
                                : trial.recorded(response).stream()
                                        .map(stills::sha256)
                                        .toList()),
                Math.max(
                        0,
                        rounds
                                - (trial instanceof SelectionTrial
                                        ? trial.clips().size()
                                        : 1)),
                List.copyOf(plays),
                canMute()
                        ? OptionalDouble.of(
                                1000.0 * mutedFrames / sounds.audio().sampleRateHz())
                        : OptionalDouble.empty());
    }

    private void play(int clip) {
        if (TrialSounds.isLive(trial)) {
            playTracked(clip);
            while (canMute() && !heardClips.contains(clip)) {
                steering.awaitFacingAfterMuting(tracking().startWithinDeg());
                playTracked(clip);
            }
        } else {
            RenderedTrial sound = stills.get(clip);
            sound(
                    new BufferSource(sound.audio(), period(sound.timeline())),
                    sound.timeline(),
                    frame -> true,
                    () -> true);
        }
    }

    /** Plays once, or loops. Until a pass has been audible, a loop cannot be answered. */
    private void playTracked(int clip) {
        boolean heardBefore = !canMute() || heardClips.contains(clip);
        MuteMonitor played = tracked(List.of(clip), (scenes, monitor) -> {
            LongPredicate follow = frame -> {
                monitor.advanceTo(frame);
                if (heardBefore || !monitor.needsAnotherPass()) {
                    return steering.watch(muteBeyondDeg());
                }
                if (!listener.isPerson() && mutedPasses + monitor.mutedPasses() >= MAX_MUTED_PASSES) {
                    throw new SpoiltTrialException("a turned head kept muting the sound");
                }
                return steering.watchAfterMuting();
            };
            sound(scenes.get(0), scenes.get(0).timeline(), follow, () -> heardBefore || monitor.heard());
        });
        if (heardBefore || played.heard()) {
            heardClips.add(clip);
        } else if (played.mutedPasses() == 0) {
            throw new SpoiltTrialException("the sound was stopped before it had been heard");
        } else {
            mutedPasses += played.mutedPasses();
        }
    }

    /** A gap does not spoil such a trial: the subject listens for as long as they like, and would lose their work. */
    private void compare(int first) {
        rounds++;
        if (!TrialSounds.isLive(trial)) {
            Timeline common = common(trial.recorded(Optional.empty()).stream()
                    .map(clip -> stills.get(clip).timeline())
                    .toList());
            forgivingGaps(() -> comparing.play(
                    first, clip -> feed(stills.playable(clip), common), () -> true, player, () -> true, () -> true));
            return;
        }
        tracked(trial.recorded(Optional.empty()), (scenes, monitor) -> {
            SourceGroup all = new SourceGroup(scenes);
            Timeline common =
                    common(scenes.stream().map(TrackedPlayback::timeline).toList());
            forgivingGaps(() -> comparing.play(
                    first,
                    clip -> new SwitchedPlayback.Feed(
                            all.input(clip),
                            scenes.get(clip).timeline(),
                            period(common).orElseThrow()),
                    all::advance,
                    player,
                    () -> steering.isWithin(muteBeyondDeg()),
                    () -> steering.watch(muteBeyondDeg())));
        });
    }

    private void forgivingGaps(Runnable playing) {
        try {
            playing.run();
        } catch (SpoiltTrialException e) {
            if (!comparing.ended()) {
                throw e;
            }
            warnings.accept("in trial " + trial.number() + " " + e.getMessage());
        }
    }

    private static Timeline common(List<Timeline> timelines) {
        return new Timeline(
                timelines.stream().mapToInt(Timeline::firstFrame).max().orElseThrow(),
                timelines.stream().mapToInt(Timeline::intervalFrames).max().orElseThrow(),
                timelines.get(0).gapFrames(),
                timelines.get(0).count());
    }

    /** Every clip begins at the same frame. Rated ones also share a period; an adjusted one may change its length. */
    private SwitchedPlayback.Feed feed(RenderedTrial sound, Timeline common) {
        Timeline own = sound.timeline();
        OptionalInt period = period(trial instanceof AdjustmentTrial ? own : common);
        BufferSource loop = new BufferSource(sound.audio(), period);
        int shift = own.firstFrame() - common.firstFrame();
        return new SwitchedPlayback.Feed(
                (frame, left, right) -> loop.fill(frame + shift, left, right),
                new Timeline(common.firstFrame(), own.intervalFrames(), own.gapFrames(), own.count()),
                period.orElseThrow());
    }

    private MuteMonitor tracked(List<Integer> clips, BiConsumer<List<TrackedPlayback>, MuteMonitor> playing) {
        List<TrackedPlayback> scenes = clips.stream()
                .map(clip -> sounds.live(trial, clip, steering.head()::pose))
                .toList();
        if (plays.isEmpty()) {
            steering.awaitFacing(tracking().startWithinDeg());
        }
        Timeline common = common(scenes.stream().map(TrackedPlayback::timeline).toList());
        MuteMonitor monitor = new MuteMonitor(scenes.get(0), common, period(common));
        try {
            playing.accept(scenes, monitor);
        } finally {
            for (int i = 0; i < scenes.size(); i++) {
                TrackedPlayback scene = scenes.get(i);
                scene.seal();
                hashes.add(scene.sha256());
                plays.add(new Journal.Play(clips.get(i), scene.blocks(), scene.poses()));
            }
            monitor.finish();
            mutedFrames += monitor.mutedFrames();
            listener.hint("");
        }
        steering.requireUnbroken();
        return monitor;
    }

    private boolean canMute() {
        return TrialSounds.isLive(trial) && tracking().canMute();
    }

    private PresentationOptions.HeadTracking tracking() {
        return trial.run().block().delivery().headTracking().orElseThrow();
    }

    private double muteBeyondDeg() {
        return tracking().muteBeyondDeg();
    }

    private OptionalInt period(Timeline timeline) {
        OptionalDouble pause = trial.task().playback().loopPauseSeconds();
        return pause.isPresent()
                ? OptionalInt.of(timeline.period(
                        (int) Math.round(pause.getAsDouble() * sounds.audio().sampleRateHz())))
                : OptionalInt.empty();
    }

    private void sound(BlockSource source, Timeline timeline, LongPredicate headFollowed, BooleanSupplier audible) {
        OptionalInt period = period(timeline);
        int before = rounds++;
        player.play(source, frame -> {
            long round = period.isPresent() && frame > timeline.firstFrame()
                    ? (frame - timeline.firstFrame()) / period.getAsInt()
                    : 0;
            boolean followed = headFollowed.test(frame);
            boolean answerable =
                    period.isPresent() && (before > 0 || frame >= timeline.endFrame()) && audible.getAsBoolean();
            boolean goOn =
                    followed && listener.hearing(timeline.intervalAt(frame - round * period.orElse(0)), answerable);
            rounds = goOn ? before + 1 + (int) round : rounds;
            return goOn;
        });
    }
}
