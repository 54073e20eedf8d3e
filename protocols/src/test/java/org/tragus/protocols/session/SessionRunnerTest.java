package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.SessionFailedException;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.MemoryJournal;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.testing.Probe;

class SessionRunnerTest {
    private MemoryJournal journal = new MemoryJournal();
    private final List<Stereo> played = new ArrayList<>();
    /** Which plays, counted from 1, have a gap. */
    private Set<Integer> dropouts = Set.of();

    private SessionRunner.End run(Protocol protocol, Listener listener) {
        return new SessionRunner(protocol, 1, 0, journal, warning -> {})
                .run(
                        (source, goOn) -> {
                            played.add(source.collect(10_000, 48_000));
                            journal.log.add("play");
                            if (dropouts.contains(played.size())) {
                                throw new SpoiltTrialException("a gap");
                            }
                        },
                        listener);
    }

    private void script(Protocol protocol, String digits) {
        run(protocol, ListenerSpec.parse("script:" + digits, protocol).listener(1));
    }

    /** Replays all it may, gives the first answer, and has the headphones on the wrong way round until told. */
    private final class Person implements Listener {
        private final boolean checked;
        private boolean reversed = true;

        Person(boolean checked) {
            this.checked = checked;
        }

        @Override
        public boolean isPerson() {
            return true;
        }

        @Override
        public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
            return mayPlay ? new SubjectAction.Play(0) : new Answer(Response.of(0), 1);
        }

        @Override
        public Optional<Supplier<Answer>> headphoneCheckAnswers() {
            Supplier<Answer> ear = () -> new Answer(
                    Response.of((Probe.energy(played.get(played.size() - 1).right()) == 0) != reversed ? 0 : 2), 1);
            return Optional.of(ear).filter(present -> checked);
        }

        @Override
        public void read(String text, double minSeconds) {
            reversed &= !text.equals("turn them");
            journal.log.add(minSeconds > 0 ? text + " " + minSeconds : text);
        }
    }

    @Test
    void aPersonsSittingTakesItsStepsInOrder() {
        String first = Drafts.edit(
                Drafts.SMALL,
                "trials: 4",
                "trials: 2",
                "name: jnd",
                "name: jnd\n    instructions: listen\n    break: 30 s");
        String second = Drafts.edit(
                first.substring(first.indexOf("  - name")), "jnd", "again", "[30, 330]", "[30]", "listen", "once more");
        run(
                Drafts.parse("text: {welcome: hello, check-failed: turn them, ready: ready, break: rest}\n" + first
                        + second),
                new Person(true));
        assertThat(journal.log)
                .containsExactly(
                        "hello",
                        "play",
                        "turn them",
                        "play",
                        "play",
                        "headphone-check: passed at attempt 2",
                        "listen",
                        "play",
                        "store",
                        "play",
                        "store",
                        "ready",
                        "play",
                        "store",
                        "play",
                        "store",
                        "rest 30.0",
                        "once more",
                        "play",
                        "store",
                        "play",
                        "store",
                        "finish");
    }

    @Test
    void aSessionStoppedAfterEveryTrialEqualsAnUnbrokenOne() {
        Protocol protocol = Drafts.parse(Drafts.CHAINED);
        String digits = "110".repeat(20);
        script(protocol, digits);
        List<Journal.Stored> unbroken = journal.trials();
        assertThat(journal.entries)
                .anyMatch(entry -> entry.trial().run().block().name().equals("fine"));
        journal = new MemoryJournal();
        for (int length = 1; length < unbroken.size(); length++) {
            String part = digits.substring(0, length);
            assertThatThrownBy(() -> script(protocol, part)).isInstanceOf(SessionStoppedException.class);
            assertThat(journal.entries).hasSize(length);
        }
        script(Drafts.parse(Drafts.CHAINED), digits);
        assertThat(journal.trials()).isEqualTo(unbroken);
        assertThat(journal.log).noneMatch(line -> line.startsWith("warning"));
    }

    @Test
    void aConditionWhoseEarlierThresholdWasNotFoundIsLeftOutWithAWarning() {
        script(Drafts.parse(Drafts.edit(Drafts.CHAINED, "max: 600 us", "max: 120 us")), "0".repeat(60));
        assertThat(journal.entries)
                .noneMatch(entry -> entry.trial().run().block().name().equals("fine"));
        assertThat(journal.log)
                .anyMatch(line -> line.startsWith("warning: block fine leaves out 2 of its 2 conditions"))
                .endsWith("finish");
    }

    @Test
    void storedTrialsThatDoNotFollowFromTheProtocolAreNotContinued() {
        assertThatThrownBy(() -> script(Drafts.parse(Drafts.SMALL), "101")).isInstanceOf(SessionStoppedException.class);
        assertThatThrownBy(() ->
                        script(Drafts.parse(Drafts.edit(Drafts.SMALL, "prior-sd: 0.5", "prior-sd: 0.6")), "10111111"))
                .hasMessageContaining("--new-session");
    }

    @Test
    void aLastTrialThatRendersOtherSamplesIsContinuedWithAWarning() {
        assertThatThrownBy(() -> script(Drafts.parse(Drafts.SMALL), "101")).isInstanceOf(SessionStoppedException.class);
        script(Drafts.parse(Drafts.edit(Drafts.SMALL, "-35 dBFS", "-36 dBFS")), "10111111");
        assertThat(journal.log).anyMatch(line -> line.contains("renders other samples for trial 3"));
    }

    @Test
    void aTrialAboveTheCeilingIsNotPlayedEvenIfNoCheckSawIt() {
        Protocol unchecked = ProtocolReader.parse(
                new ProtocolSource(
                        "study.yaml",
                        Drafts.edit(Drafts.SMALL, "-35 dBFS", "-8 dBFS"),
                        Path.of(""),
                        Map.of(),
                        Path.of("")),
                Optional.empty());
        script(unchecked, "1");
        assertThat(journal.tooLoudRuns()).isEqualTo(Map.of(1, 0, 2, 0));
        assertThat(played).isEmpty();
    }

    @Test
    void aSpoiltTrialIsRepeatedWithoutMovingTheProcedure() {
        Protocol protocol = Drafts.parse(Drafts.SMALL);
        script(protocol, "10110011");
        List<OptionalDouble> clean =
                journal.trials().stream().map(Journal.Stored::value).toList();
        journal = new MemoryJournal();
        dropouts = Set.of(played.size() + 2, played.size() + 3);
        assertThatThrownBy(() -> script(protocol, "1" + "11" + "01")).isInstanceOf(SessionStoppedException.class);
        script(protocol, "1" + "11" + "0110011");
        assertThat(journal.log.stream().filter("spoilt: a gap"::equals)).hasSize(2);
        assertThat(journal.trials().stream()
                        .filter(trial -> trial.response().isPresent())
                        .map(Journal.Stored::value))
                .isEqualTo(clean);
        assertThat(journal.trials().subList(1, 4))
                .extracting(Journal.Stored::audioSha256)
                .doesNotHaveDuplicates();
    }

    @Test
    void threeSpoiltInARowStopASimulation() {
        Protocol protocol = Drafts.parse(Drafts.SMALL);
        dropouts = Set.of(1, 2, 3);
        assertThatThrownBy(() -> script(protocol, "11111"))
                .isInstanceOf(SessionFailedException.class)
                .hasMessageContaining("3 trials in a row");
    }

    @Test
    void threeSpoiltInARowPauseAPerson() {
        dropouts = Set.of(1, 2, 3);
        run(Drafts.parse("text: {trouble: call us}\n" + Drafts.SMALL), new Person(false));
        assertThat(journal.log)
                .containsSubsequence("spoilt: a gap", "call us", "store", "finish")
                .containsOnlyOnce("call us");
    }

    /** Returns how many trials were done by the end of each sitting but the last. */
    private List<Integer> runInThreeSittings() {
        Protocol protocol = Drafts.parse(Drafts.edit(
                Drafts.POINTING,
                "pointing, loop: 50 ms",
                "category, answers: [a, b], correct: a, replays: 2",
                "head-tracking: {mute-beyond: 20 deg}",
                "sittings: 3\n    repeat: 5"));
        List<Integer> done = new ArrayList<>();
        while (run(protocol, new Person(false)) == SessionRunner.End.SITTING_OVER) {
            done.add(journal.entries.size());
        }
        return done;
    }

    @Test
    void aBlockInSittingsSendsAPersonHome() {
        assertThat(runInThreeSittings()).containsExactly(4, 7);
    }

    @Test
    void replaysOnRequestAreCounted() {
        runInThreeSittings();
        assertThat(journal.entries).hasSize(10).allMatch(entry -> entry.played().replays() == 2);
        assertThat(played).hasSize(30);
    }
}
