package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.Sequence;
import org.tragus.stimuli.testing.Probe;

class SessionRunnerTest {
    private final List<String> log = new ArrayList<>();
    private final List<Journal.Entry> entries = new ArrayList<>();
    private final List<Stereo> played = new ArrayList<>();

    private final Journal journal = new Journal() {
        @Override
        public List<Stored> trials() {
            return entries.stream()
                    .map(entry -> new Stored(
                            entry.answer().response(),
                            entry.trial() instanceof Trial.Choice choice
                                    ? OptionalDouble.of(choice.value())
                                    : OptionalDouble.empty(),
                            entry.outcome().correct(),
                            entry.audioSha256()))
                    .toList();
        }

        @Override
        public void record(Entry entry) {
            entries.add(entry);
            log.add("store");
        }

        @Override
        public void note(String kind, String detail) {
            log.add(kind + ": " + detail);
        }

        @Override
        public void finish() {
            log.add("finish");
        }
    };

    private void run(Protocol protocol, long seed, Listener listener) {
        new SessionRunner(protocol, seed, 0, journal, warning -> {})
                .run(
                        (audio, heard) -> {
                            played.add(audio);
                            log.add("play");
                        },
                        listener);
    }

    private void script(Protocol protocol, String digits) {
        run(protocol, 1, ListenerSpec.parse("script:" + digits, protocol).listener(1));
    }

    /** Always gives the first answer, and has the headphones on the wrong way round until told. */
    private final class Person implements Listener {
        private boolean reversed = true;

        @Override
        public Answer choose(Trial.Choice trial, Sequence heard) {
            return new Answer(Response.of(0), 1);
        }

        @Override
        public Answer select(Trial.Selection trial, IntConsumer play) {
            throw new AssertionError("The protocol has no selection");
        }

        @Override
        public Optional<Supplier<Answer>> earCheck() {
            return Optional.of(() -> new Answer(
                    Response.of((Probe.energy(played.get(played.size() - 1).right()) == 0) != reversed ? 0 : 2), 1));
        }

        @Override
        public void read(String text, double leastSeconds) {
            reversed &= !text.equals("turn them");
            log.add(leastSeconds > 0 ? text + " " + leastSeconds : text);
        }
    }

    @Test
    void aPersonIsCheckedInstructedAndRestedAndEachAnswerIsStoredBeforeTheNextSound() {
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
                1,
                new Person());
        assertThat(log)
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
        assertThat(entries.get(5).audioSha256()).isEqualTo(played.get(8).sha256());
    }

    @Test
    void aSessionStoppedAfterEveryTrialEqualsAnUnbrokenOne() {
        Protocol protocol = Drafts.parse(Drafts.CHAINED);
        String digits = "110".repeat(20);
        script(protocol, digits);
        List<Journal.Stored> unbroken = journal.trials();
        assertThat(entries).anyMatch(entry -> entry.trial().run().block().name().equals("fine"));
        entries.clear();
        for (int length = 1; length < unbroken.size(); length++) {
            String part = digits.substring(0, length);
            assertThatThrownBy(() -> script(protocol, part)).isInstanceOf(SessionStopped.class);
            assertThat(entries).hasSize(length);
        }
        script(Drafts.parse(Drafts.CHAINED), digits);
        assertThat(journal.trials()).isEqualTo(unbroken);
        assertThat(log).noneMatch(line -> line.startsWith("warning"));
    }

    @Test
    void aConditionWhoseEarlierThresholdWasNotFoundIsLeftOutWithAWarning() {
        script(Drafts.parse(Drafts.edit(Drafts.CHAINED, "max: 600 us", "max: 120 us")), "0".repeat(60));
        assertThat(entries)
                .noneMatch(entry -> entry.trial().run().block().name().equals("fine"));
        assertThat(log)
                .anyMatch(line -> line.startsWith("warning: block fine leaves out 2 of its 2 conditions"))
                .endsWith("finish");
    }

    @Test
    void storedTrialsThatDoNotFollowFromTheProtocolAreNotContinued() {
        assertThatThrownBy(() -> script(Drafts.parse(Drafts.SMALL), "101")).isInstanceOf(SessionStopped.class);
        assertThatThrownBy(() ->
                        script(Drafts.parse(Drafts.edit(Drafts.SMALL, "prior-sd: 0.5", "prior-sd: 0.6")), "10111111"))
                .hasMessageContaining("--new-session");
        script(Drafts.parse(Drafts.edit(Drafts.SMALL, "-35 dBFS", "-36 dBFS")), "10111111");
        assertThat(log).anyMatch(line -> line.contains("renders other samples for trial 3"));
    }

    @Test
    void aTrialThatWouldClipIsNotPlayed() {
        Protocol checked = Drafts.parse(Drafts.SMALL);
        Protocol loud = new Protocol(
                checked.name(),
                checked.title(),
                new Protocol.Audio(48_000, 0, Optional.empty()),
                checked.wording(),
                checked.blockOrder(),
                checked.blocks(),
                checked.provenance(),
                List.of());
        assertThatThrownBy(() -> script(loud, "1")).hasMessageContaining("would clip");
        assertThat(played).isEmpty();
    }
}
