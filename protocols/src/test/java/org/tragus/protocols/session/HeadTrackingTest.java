package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.replay.TrialReplay;
import org.tragus.protocols.session.tracking.HeadSensor;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.MemoryJournal;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.testing.Probe;

class HeadTrackingTest {
    private final MemoryJournal journal = new MemoryJournal();
    private final List<Stereo> played = new ArrayList<>();
    private final Tracker tracker = new Tracker();

    /** Sways a few degrees, and can be lost for a moment after so many blocks. */
    private static final class Tracker implements Head, HeadSensor {
        int blocks;
        int lostAt = -1;
        int losses;
        double offsetDeg;

        @Override
        public Rotation pose() {
            return Rotation.of(offsetDeg + 8 * Math.sin(Math.floor(blocks / 4.0) / 5), 2, -1);
        }

        void tick() {
            losses += ++blocks == lostAt ? 1 : 0;
        }

        @Override
        public Optional<HeadSensor> sensor() {
            return Optional.of(this);
        }

        @Override
        public boolean live() {
            return true;
        }

        @Override
        public int losses() {
            return losses;
        }

        @Override
        public int buttonPresses() {
            return 0;
        }

        @Override
        public void centre() {}

        @Override
        public boolean nod() {
            return true;
        }
    }

    private void run(Protocol protocol, Listener listener) {
        Player player = (source, goOn) -> {
            AtomicLong frame = new AtomicLong();
            BlockSource heard = (left, right) -> {
                tracker.tick();
                return source.next(left, right) && goOn.test(frame.addAndGet(BlockSource.FRAMES));
            };
            played.add(heard.collect(10_000, 48_000));
        };
        new SessionRunner(protocol, 1, 0, journal, warning -> {}).run(player, listener, tracker);
    }

    private void runWithLoss() {
        Protocol protocol = Drafts.parse(Drafts.POINTING);
        tracker.lostAt = 10;
        run(protocol, ListenerSpec.parse("psychometric", protocol).listener(1));
    }

    @Test
    void aLostTrackerSpoilsTheTrialWhichIsRepeatedAfterCentring() {
        runWithLoss();
        assertThat(journal.log)
                .containsExactly(
                        "centred: at the start",
                        "spoilt: the head tracker was lost",
                        "centred: after a loss",
                        "store",
                        "store",
                        "finish");
        assertThat(played.get(0).frames()).isEqualTo(10 * 128);
    }

    @Test
    void everyTrackedTrialCanBeRenderedAgainEvenIfSpoilt() {
        runWithLoss();
        RestoredSession replay = new RestoredSession(Drafts.parse(Drafts.POINTING), 1, 0, journal);
        for (int trial = 1; trial <= 3; trial++) {
            assertThat(replay.trial(trial).matches()).isTrue();
            TrialReplay.Take take = replay.trial(trial).takes().get(0);
            assertThat(take.source()
                            .get()
                            .collect((int) take.frames() / 128, 48_000)
                            .sha256())
                    .isEqualTo(played.get(trial - 1).sha256());
        }
        assertThat(journal.plays(2).get(0).poses()).hasSizeGreaterThan(5);
    }

    private void listenToThreeRounds() {
        AtomicInteger onsets = new AtomicInteger();
        AtomicBoolean sounding = new AtomicBoolean();
        run(Drafts.parse(Drafts.edit(Drafts.POINTING, "[30, 70]", "[30]")), new Listener() {
            @Override
            public boolean await(String text, BooleanSupplier happened) {
                journal.log.add(text + " " + played.size() + " " + happened.getAsBoolean());
                tracker.offsetDeg = 0;
                return happened.getAsBoolean();
            }

            @Override
            public boolean keepPlaying(int interval, boolean answerable) {
                onsets.addAndGet(interval == 0 && !sounding.get() ? 1 : 0);
                sounding.set(interval == 0);
                assertThat(answerable).isEqualTo(onsets.get() > 1 || interval < 0);
                return onsets.get() < 3 || interval == 0;
            }

            @Override
            public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
                return new Answer(new Response("at 0 0"), 1);
            }
        });
    }

    @Test
    void aTrialWaitsForTheHeadToFaceAhead() {
        tracker.offsetDeg = 40;
        listenToThreeRounds();
        assertThat(journal.log).contains("Please face straight ahead. 0 false");
    }

    @Test
    void aLoopCountsItsRoundsAsReplays() {
        listenToThreeRounds();
        assertThat(journal.entries.get(0).played().replays()).isEqualTo(2);
    }

    @Test
    void mirroringPlaysHalfTheTrialsFromTheOtherSide() {
        Protocol protocol = Drafts.parse(Drafts.edit(Drafts.POINTING, "mirror: true", "mirror: true\n    repeat: 100"));
        List<Trial> trials = Drafts.play(protocol, "random", 1).stream()
                .map(Journal.Entry::trial)
                .toList();
        assertThat(trials.stream().filter(Trial::mirrored).count()).isBetween(80L, 120L);
        for (Trial trial : trials.subList(0, 10)) {
            double written = Double.parseDouble(trial.run().levels().get("azimuth"));
            assertThat(trial.target()).contains(new Direction(trial.mirrored() ? -written : written, 0));
            Stereo heard =
                    trial.clips().get(0).render(protocol.audio().renderer(1)).audio();
            assertThat(Probe.energy(heard.right()) > Probe.energy(heard.left())).isEqualTo(trial.mirrored());
        }
    }

    @Test
    void theScalingStudyHasThePapers486TrialsOnceEach() {
        Block block = ProtocolReader.read("itd-scaling", Map.of()).blocks().get(1);
        assertThat(block.preview().stream()
                        .collect(Collectors.groupingBy(
                                condition -> condition.levels().get("head"), Collectors.counting())))
                .isEqualTo(Map.of("dummy-a", 11 * 18L, "dummy-b", 11 * 18L, "own", 5 * 18L));
        assertThat(block.preview()).extracting(Condition::levels).doesNotHaveDuplicates();
    }
}
