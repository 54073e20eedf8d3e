package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.testing.MemoryJournal;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.render.RenderedTrial;

/** The tone's peak is at -32 dBFS, so one that is 25 dB louder passes the ceiling of -15 dBFS. */
class TooLoudTrialTest {
    private static final String START = """
            format: 1
            name: loud
            sounds:
              pip: {type: tone, frequency: 1 kHz, duration: 130 ms}
            blocks:
            """;
    private static final String RISING = """
              - name: rising
                conditions: {first: [5 dB, -5 dB]}
                order: interleaved
                stimulus: {sound: pip, hrtf: none}
                target: {gain: $g}
                task: {type: interval, gap: 10 ms}
                procedure: {type: staircase, variable: g, start: $first, step: 10 dB, min: -5 dB, max: 25 dB, reversals: 2}
            """;
    private static final String LAST = """
              - name: last
                stimulus: {sound: pip, hrtf: none}
                task: {type: pointing}
            """;

    private final MemoryJournal journal = new MemoryJournal();
    private final List<String> warnings = new ArrayList<>();
    private double peak;

    private static Protocol unchecked(String text) {
        return ProtocolReader.parse(source(text), Optional.empty());
    }

    private static ProtocolSource source(String text) {
        return new ProtocolSource("study.yaml", text, Path.of(""), Map.of(), Path.of(""));
    }

    private SessionRunner.End run(Protocol protocol, MemoryJournal into, String listener) {
        return run(protocol, into, ListenerSpec.parse(listener, protocol).listener(1));
    }

    private SessionRunner.End run(Protocol protocol, MemoryJournal into, Listener listener) {
        Player player = (source, goOn) -> Player.SILENT.play(
                (left, right) -> {
                    boolean more = source.next(left, right);
                    peak = Math.max(peak, Samples.peak(left));
                    return more;
                },
                goOn);
        return new SessionRunner(protocol, 1, 0, into, warnings::add).run(player, listener);
    }

    @Test
    void aTooLoudTrialEndsOnlyItsRun() {
        assertThat(run(unchecked(START + RISING + LAST), journal, "script:000000"))
                .isEqualTo(SessionRunner.End.FINISHED);
        assertThat(journal.entries.stream().flatMapToDouble(entry -> entry.trial().value().stream()))
                .containsExactlyInAnyOrder(5.0, 15.0, -5.0, 5.0, 15.0);
        assertThat(warnings)
                .hasSize(2)
                .allMatch(warning -> warning.contains("ends at-limit: its next trial, at $g = 25 dB, was not played"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target: {gain: $g}; task: {type: oddity}",
                "target: {gain: $g}; task: {type: oddity}; head-tracking: true",
                "task: {type: pointing}",
                "task: {type: pointing, loop: 10 ms}; head-tracking: {mute-beyond: 10 deg}",
                "task: {type: rating, compare: g}",
                "task: {type: rating, compare: g}; head-tracking: true",
                "task: {type: paired-comparison, compare: g}",
                "target: {gain: $g}; task: {type: selection, choose: 1}"
            })
    void noTaskPlaysASoundThatIsTooLoud(String keys) {
        run(unchecked(START + """
                          - name: a
                            conditions: {g: [25 dB, 0 dB]}
                            stimulus: {sound: pip, hrtf: none, gain: $g}
                        """ + "    " + keys.replace("; ", "\n    ") + "\n" + LAST), journal, "random");
        assertThat(20 * Math.log10(peak)).isLessThan(-25);
        assertThat(journal.tooLoudRuns()).isEqualTo(Map.of(1, 0));
        assertThat(journal.log).endsWith("store", "finish");
    }

    @Test
    void anAdjustmentEndsBeforeItsControlReachesAStepThatIsTooLoud() {
        Protocol protocol = unchecked(START + """
                  - name: a
                    stimulus: {sound: pip, hrtf: none, gain: $g}
                    task: {type: adjustment, variable: g, min: -175 dB, max: 25 dB, steps: 20}
                """);
        run(protocol, journal, new Listener() {
            @Override
            public int wantedClip(int sounding, List<Integer> unheard) {
                return Math.min(20, sounding + 1);
            }

            @Override
            public boolean keepPlaying(int interval, boolean answerable) {
                return true;
            }

            @Override
            public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
                throw new AssertionError("The run should have ended");
            }
        });
        assertThat(20 * Math.log10(peak)).isLessThan(-16);
        assertThat(warnings).singleElement().asString().contains("a step of its control was not played");
    }

    @Test
    void aBlockThatNeedsTheLostResultIsLeftOutWithAWarning() {
        run(unchecked(START + """
                  - name: pick
                    conditions: {g: [25 dB, 0 dB]}
                    stimulus: {sound: pip, hrtf: none}
                    target: {gain: $g}
                    task: {type: selection, choose: 1}
                  - name: then
                    conditions: {g: $pick.g}
                    order: latin-square
                    stimulus: {sound: pip, hrtf: none, gain: $g}
                    task: {type: pointing}
                """ + LAST), journal, "random");
        assertThat(warnings).last().asString().contains("block then leaves out 1 of its 1 conditions");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aSessionThatIsStoppedAnywhereContinuesAsAnUnbrokenOne(int trials) {
        Protocol protocol = unchecked(START + RISING + LAST);
        MemoryJournal unbroken = new MemoryJournal();
        run(protocol, unbroken, "script:000000");
        assertThatThrownBy(() -> run(protocol, journal, "script:" + "0".repeat(trials)))
                .isInstanceOf(SessionStoppedException.class);
        run(protocol, journal, "script:000000");
        assertThat(journal.trials()).isEqualTo(unbroken.trials());
        assertThat(journal.tooLoudRuns()).isEqualTo(unbroken.tooLoudRuns());
    }

    @Test
    void aTooLoudRunThatIsTheLastOfASittingSendsAPersonHome() {
        Protocol protocol = inTwoSittings("[0 dB, 25 dB, -3 dB, -6 dB]");

        assertThat(run(protocol, journal, person())).isEqualTo(SessionRunner.End.SITTING_OVER);
        assertThat(journal.entries).hasSize(1);
        assertThat(journal.tooLoudRuns()).isEqualTo(Map.of(2, 1));
    }

    @Test
    void theSittingAfterATooLoudRunBeginsWithTheNextRun() {
        Protocol protocol = inTwoSittings("[0 dB, 25 dB, -3 dB, -6 dB]");
        run(protocol, journal, person());

        assertThat(run(protocol, journal, person())).isEqualTo(SessionRunner.End.FINISHED);
        assertThat(journal.entries)
                .extracting(entry -> entry.trial().run().number())
                .containsExactly(1, 3, 4);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aPersonWhoHasHeardNothingYetIsNotSentHomeByATooLoudRun() {
        assertThat(run(inTwoSittings("[25 dB, 0 dB]"), journal, person())).isEqualTo(SessionRunner.End.FINISHED);
        assertThat(journal.entries).hasSize(1);
    }

    private static Protocol inTwoSittings(String gains) {
        return unchecked(START + "  - {name: a, sittings: 2, conditions: {g: " + gains + "}, task: {type: pointing},"
                + " stimulus: {sound: pip, hrtf: none, gain: $g}}");
    }

    private static Listener person() {
        return new Listener() {
            @Override
            public boolean isPerson() {
                return true;
            }

            @Override
            public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
                return new Answer(new Response("at 0 0"), 1);
            }
        };
    }

    @Test
    void aMachineWithHigherCeilingsReplaysTheSameTrials() {
        run(unchecked(START + RISING + LAST), journal, "script:000000");
        RestoredSession replay = new RestoredSession(
                ProtocolReader.parse(source(START + RISING + LAST), Optional.of(new Rig(Optional.empty(), 0, 0))),
                1,
                0,
                journal);
        assertThat(replay.reproducedTrials()).isEqualTo(6);
        assertThat(IntStream.rangeClosed(1, 6))
                .allMatch(trial -> replay.trial(trial).matches());
    }
}
