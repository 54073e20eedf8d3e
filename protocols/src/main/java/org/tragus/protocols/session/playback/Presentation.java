package org.tragus.protocols.session.playback;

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
import org.tragus.protocols.session.tracking.HeadTrackingMonitor;
import org.tragus.protocols.session.tracking.MuteMonitor;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Responder;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Playback;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Timeline;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.render.live.SourceGroup;
import org.tragus.stimuli.render.live.TrackedPlayback;

/** Plays one trial as often as its listener asks, and records what was played. */
public final class Presentation {
    /** A simulated listener cannot be asked to face ahead, and must not be kept waiting for ever. */
    private static final int MAX_MUTED_PASSES = 10;

    private final Trial trial;
    private final TrialSounds sounds;
    private final SoundOutput output;
    private final Responder responder;
    private final PlaybackControl control;
    private final HeadTrackingMonitor headMonitor;
    private final Consumer<String> warnings;
    private final RenderedClips rendered;
    private final SwitchedPlayback switched;
    private final List<String> hashes = new ArrayList<>();
    private final List<Played.TrackedPlay> plays = new ArrayList<>();
    private final Set<Integer> heardClips = new HashSet<>();
    /** How often a sound has begun, by looping or on request. */
    private int rounds;

    private int mutedPasses;
    private long mutedFrames;

    /** Renders what does not depend on the head, and throws {@link TooLoudException} if the trial passes the ceilings. */
    public Presentation(
            Trial trial,
            TrialSounds sounds,
            SoundOutput output,
            Responder responder,
            PlaybackControl control,
            HeadTrackingMonitor headMonitor,
            Consumer<String> warnings) {
        this.trial = trial;
        this.sounds = sounds;
        this.output = output;
        this.responder = responder;
        this.control = control;
        this.headMonitor = headMonitor;
        this.warnings = warnings;
        rendered = new RenderedClips(trial, sounds);
        switched = new SwitchedPlayback(trial, control, sounds.sampleRateHz());
        if (TrialSounds.isHeadTracked(trial)) {
            sounds.requireTrackedWithinCeilings(trial);
        } else {
            for (int clip : trial.recordedClips(Optional.empty())) {
                rendered.playable(clip);
                rendered.sha256(clip);
            }
        }
    }

    /** Plays the trial until it is answered. It throws {@link SpoiltTrialException} if the sound was not heard properly. */
    public Answer ask() {
        Playback playback = trial.task().playback();
        SubjectAction action = switch (playback.mode()) {
            case SILENT, ON_REQUEST -> responder.act(trial, rendered::get, playsOnRequest());
            case AUTOMATIC, SWITCHED -> new SubjectAction.Play(trial.stimuli().firstClip());
        };
        while (action instanceof SubjectAction.Play request) {
            if (playback.isSwitched()) {
                playSwitched(request.clip());
            } else {
                play(request.clip());
            }
            boolean mayPlay = playsOnRequest() || playback.loops() || rounds - mutedPasses <= playback.replays();
            action = responder.act(trial, rendered::get, mayPlay);
        }
        if (trial.task().has(Task.Feature.HEAD_POINTING)) {
            headMonitor.requireCentred();
        }
        Answer answer = (Answer) action;
        if (trial.accepts(answer.response())) {
            trial.adjusted().ifPresent(variable -> rendered.playable(variable.stepOf(answer.response())));
        }
        return answer;
    }

    /** What has been played. {@code response} is empty if the trial was spoilt. */
    public Played played(Optional<Response> response) {
        List<String> all = TrialSounds.isHeadTracked(trial)
                ? hashes
                : trial.recordedClips(response).stream().map(rendered::sha256).toList();
        int replays = Math.max(0, rounds - (playsOnRequest() ? trial.clips().size() : 1));
        OptionalDouble mutedMilliseconds =
                canMute() ? OptionalDouble.of(1000.0 * mutedFrames / sounds.sampleRateHz()) : OptionalDouble.empty();
        return new Played(TrialSounds.combinedHash(all), replays, List.copyOf(plays), mutedMilliseconds);
    }

    private boolean playsOnRequest() {
        return trial.task().playback().mode() == Playback.Mode.ON_REQUEST;
    }

    private void play(int clip) {
        if (TrialSounds.isHeadTracked(trial)) {
            playTracked(clip);
            while (canMute() && !heardClips.contains(clip)) {
                headMonitor.awaitFacingAfterMuting(tracking().startWithinDeg());
                playTracked(clip);
            }
        } else {
            RenderedTrial sound = rendered.get(clip);
            playSource(
                    new BufferSource(sound.audio(), period(sound.timeline())),
                    sound.timeline(),
                    frame -> true,
                    () -> true);
        }
    }

    /** Plays once, or loops. Until a pass has been audible, a loop cannot be answered. */
    private void playTracked(int clip) {
        boolean heardBefore = !canMute() || heardClips.contains(clip);
        MuteMonitor played = tracked(List.of(clip), (playbacks, monitor) -> {
            LongPredicate follow = frame -> {
                monitor.advanceTo(frame);
                if (heardBefore || !monitor.needsAnotherPass()) {
                    return headMonitor.watch(muteBeyondDeg());
                }
                if (!responder.isPerson() && mutedPasses + monitor.mutedPasses() >= MAX_MUTED_PASSES) {
                    throw new SpoiltTrialException("a turned head kept muting the sound");
                }
                return headMonitor.watchAfterMuting();
            };
            playSource(playbacks.get(0), playbacks.get(0).timeline(), follow, () -> heardBefore || monitor.heard());
        });
        if (heardBefore || played.heard()) {
            heardClips.add(clip);
        } else if (played.mutedPasses() == 0) {
            throw new SpoiltTrialException("the sound was stopped before it had been heard");
        } else {
            mutedPasses += played.mutedPasses();
        }
    }

    /** A dropout does not spoil a switched trial: the subject listens for as long as they like, and would lose their work. */
    private void playSwitched(int first) {
        rounds++;
        if (!TrialSounds.isHeadTracked(trial)) {
            Timeline common = commonTimeline(trial.recordedClips(Optional.empty()).stream()
                    .map(clip -> rendered.get(clip).timeline())
                    .toList());
            toleratingDropouts(() -> switched.play(
                    first, clip -> feed(rendered.playable(clip), common), () -> true, output, () -> true, () -> true));
            return;
        }
        tracked(trial.recordedClips(Optional.empty()), (playbacks, monitor) -> {
            SourceGroup all = new SourceGroup(playbacks);
            Timeline common = commonTimeline(
                    playbacks.stream().map(TrackedPlayback::timeline).toList());
            toleratingDropouts(() -> switched.play(
                    first,
                    clip -> new SwitchedPlayback.Feed(
                            all.input(clip),
                            playbacks.get(clip).timeline(),
                            period(common).orElseThrow()),
                    all::advance,
                    output,
                    () -> headMonitor.isWithin(muteBeyondDeg()),
                    () -> headMonitor.watch(muteBeyondDeg())));
        });
    }

    private void toleratingDropouts(Runnable playing) {
        try {
            playing.run();
        } catch (SpoiltTrialException e) {
            if (!switched.ended()) {
                throw e;
            }
            warnings.accept("in trial " + trial.number() + " " + e.getMessage());
        }
    }

    private static Timeline commonTimeline(List<Timeline> timelines) {
        return new Timeline(
                timelines.stream().mapToInt(Timeline::firstFrame).max().orElseThrow(),
                timelines.stream().mapToInt(Timeline::intervalFrames).max().orElseThrow(),
                timelines.get(0).gapFrames(),
                timelines.get(0).count());
    }

    /** Every clip begins at the same frame. Rated ones also share a period; an adjusted one may change its length. */
    private SwitchedPlayback.Feed feed(RenderedTrial sound, Timeline common) {
        Timeline own = sound.timeline();
        OptionalInt period = period(trial.adjusted().isPresent() ? own : common);
        BufferSource loop = new BufferSource(sound.audio(), period);
        int shift = own.firstFrame() - common.firstFrame();
        return new SwitchedPlayback.Feed(
                (frame, left, right) -> loop.fill(frame + shift, left, right),
                new Timeline(common.firstFrame(), own.intervalFrames(), own.gapFrames(), own.count()),
                period.orElseThrow());
    }

    private MuteMonitor tracked(List<Integer> clips, BiConsumer<List<TrackedPlayback>, MuteMonitor> playing) {
        List<TrackedPlayback> playbacks = clips.stream()
                .map(clip -> sounds.tracked(trial, clip, headMonitor::pose))
                .toList();
        if (plays.isEmpty()) {
            headMonitor.awaitFacing(tracking().startWithinDeg());
        }
        Timeline common =
                commonTimeline(playbacks.stream().map(TrackedPlayback::timeline).toList());
        MuteMonitor monitor = new MuteMonitor(playbacks.get(0), common, period(common));
        try {
            playing.accept(playbacks, monitor);
        } finally {
            for (int i = 0; i < playbacks.size(); i++) {
                TrackedPlayback playback = playbacks.get(i);
                playback.seal();
                hashes.add(playback.sha256());
                plays.add(new Played.TrackedPlay(clips.get(i), playback.blocks(), playback.poses()));
            }
            monitor.finish();
            mutedFrames += monitor.mutedFrames();
            headMonitor.clearHint();
        }
        headMonitor.requireCentred();
        return monitor;
    }

    private boolean canMute() {
        return TrialSounds.isHeadTracked(trial) && tracking().canMute();
    }

    private PresentationOptions.HeadTracking tracking() {
        return trial.run().block().presentation().headTracking().orElseThrow();
    }

    private double muteBeyondDeg() {
        return tracking().muteBeyondDeg();
    }

    private OptionalInt period(Timeline timeline) {
        OptionalDouble pause = trial.task().playback().loopPauseSeconds();
        return pause.isPresent()
                ? OptionalInt.of(timeline.period((int) Math.round(pause.getAsDouble() * sounds.sampleRateHz())))
                : OptionalInt.empty();
    }

    private void playSource(
            BlockSource source, Timeline timeline, LongPredicate headFollowed, BooleanSupplier audible) {
        OptionalInt period = period(timeline);
        int before = rounds++;
        output.play(source, frame -> {
            long round = period.isPresent() && frame > timeline.firstFrame()
                    ? (frame - timeline.firstFrame()) / period.getAsInt()
                    : 0;
            boolean followed = headFollowed.test(frame);
            boolean answerable =
                    period.isPresent() && (before > 0 || frame >= timeline.endFrame()) && audible.getAsBoolean();
            boolean goOn =
                    followed && control.keepPlaying(timeline.intervalAt(frame - round * period.orElse(0)), answerable);
            rounds = goOn ? before + 1 + (int) round : rounds;
            return goOn;
        });
    }
}
