package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.SessionFailedException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.MemoryJournal;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.live.BlockSource;

/** The sound lasts 200 ms. Times are counted in the samples that have been played. */
class MutingTest {
    private static final String BLOCK = """
            format: 1
            name: muting
            blocks:
              - name: a
                head-tracking: {mute-beyond: 10 deg}
                stimulus: {sound: {type: white-noise, duration: 200 ms}, hrtf: none}
            """;

    private final MemoryJournal journal = new MemoryJournal();
    private final List<String> hints = new ArrayList<>();
    private final List<Boolean> mayReplay = new ArrayList<>();
    private double nowMs;

    /** A listener who answers as soon as that is allowed, and whose head is turned away at certain times. */
    private Played run(String text, DoublePredicate turned) {
        Protocol protocol = Drafts.parse(text);
        Listener answers = ListenerSpec.parse("random", protocol).listener(1);
        Player player = (source, goOn) -> Player.SILENT.play(
                (left, right) -> {
                    boolean more = source.next(left, right);
                    nowMs += BlockSource.FRAMES / 48.0;
                    return more;
                },
                goOn);
        Listener listener = new Listener() {
            @Override
            public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
                mayReplay.add(mayPlay);
                return trial.run().block().selects() && mayReplay.size() == 1
                        ? new SubjectAction.Play(0)
                        : answers.act(trial, heard, mayPlay);
            }

            @Override
            public void hint(String hint) {
                hints.add(hint);
            }
        };
        new SessionRunner(protocol, 1, 0, journal, warning -> {})
                .run(player, listener, () -> Rotation.of(turned.test(nowMs) ? 40 : 0, 0, 0));
        return journal.entries.get(0).played();
    }

    private static String with(String keys) {
        return BLOCK + "    " + keys.replace("; ", "\n    ") + "\n";
    }

    @Test
    void aLoopUnlocksOnlyAtTheEndOfItsFirstAudiblePass() {
        // The passes begin at 0, 300 and 600 ms, and the head comes back halfway through the second.
        Played played = run(with("task: {type: pointing, loop: 100 ms}"), ms -> ms > 20 && ms < 400);
        assertThat(nowMs).isCloseTo(800, within(10.0));
        assertThat(played.mutedMilliseconds().orElseThrow()).isCloseTo(180 + 100, within(6.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            task: {type: pointing}
            target: {gain: -3 dB}; task: {type: oddity}
            conditions: {g: [-3 dB, -6 dB]}; target: {gain: $g}; task: {type: selection, choose: 1}
            """)
    void aSoundThatDoesNotLoopIsPlayedAgainAfterAMutedPass(String keys) {
        Played played = run(with(keys), ms -> ms > 20 && ms < 120);
        assertThat(played.plays()).hasSize(2);
        assertThat(played.mutedMilliseconds().orElseThrow()).isCloseTo(100, within(6.0));
        assertThat(hints).anyMatch(hint -> hint.startsWith("The sound was muted"));
        assertThat(new RestoredSession(Drafts.parse(with(keys)), 1, 0, journal)
                        .trial(1)
                        .matches())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"rating", "paired-comparison"})
    void aMutedSoundIsNotHeardInAComparison(String task) {
        Played played = run(
                with("conditions: {g: [-3 dB, -6 dB]}; target: {gain: $g}; task: {type: " + task
                        + ", compare: g, loop: 100 ms}"),
                ms -> ms > 20 && ms < 850);
        assertThat(nowMs).isGreaterThan(900 + 2 * 150);
        assertThat(played.mutedMilliseconds().orElseThrow()).isCloseTo(180 + 200 + 200, within(6.0));
    }

    @Test
    void aMutedPassDoesNotUseUpAReplay() {
        run(with("task: {type: pointing, replays: 1}"), ms -> ms > 20 && ms < 120);
        assertThat(mayReplay).containsExactly(true);
    }

    @Test
    void aPassWithLessThanATenthMutedIsAudible() {
        assertThat(run(with("task: {type: pointing}"), ms -> ms > 20 && ms < 35).plays())
                .hasSize(1);
    }

    @Test
    void aTurnBetweenTheIntervalsMutesNothing() {
        assertThat(run(with("target: {gain: -3 dB}; task: {type: interval, gap: 300 ms}"), ms -> ms > 250 && ms < 400)
                        .mutedMilliseconds())
                .hasValue(0);
    }

    @Test
    void thereIsNoMutedTimeWhereNothingCanMute() {
        assertThat(run(Drafts.edit(with("task: {type: pointing}"), "{mute-beyond: 10 deg}", "true"), ms -> ms > 20)
                        .mutedMilliseconds())
                .isEmpty();
    }

    @Test
    void aSimulatedListenerWhoseSoundIsAlwaysMutedStopsTheSession() {
        Protocol protocol = Drafts.parse(Drafts.edit(with("task: {type: pointing, loop: 10 ms}"), "200 ms", "50 ms"));
        boolean[] sounding = {false};
        Player player = (source, goOn) -> {
            sounding[0] = true;
            try {
                Player.SILENT.play(source, goOn);
            } finally {
                sounding[0] = false;
            }
        };
        assertThatThrownBy(() -> new SessionRunner(protocol, 1, 0, journal, warning -> {})
                        .run(
                                player,
                                ListenerSpec.parse("random", protocol).listener(1),
                                () -> Rotation.of(sounding[0] ? 40 : 0, 0, 0)))
                .isInstanceOf(SessionFailedException.class)
                .hasMessageContaining("a turned head kept muting the sound");
    }

    @Test
    void aTranslatedProtocolWithoutTheMutedPhraseShowsItsOwnRequestToFaceAhead() {
        assertThat(new Wording(Map.of(Wording.Phrase.FACE_AHEAD, "Bitte geradeaus schauen.")).of(Wording.Phrase.MUTED))
                .isEqualTo("Bitte geradeaus schauen.");
    }
}
