package org.tragus.protocols.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.RestoredSession;
import org.tragus.protocols.session.Session;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseFormat;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.MemoryJournal;

/** Holds every type of task in the registry to what the session needs of it. */
class TaskTypesTest {
    private static final String START = """
            format: 1
            name: tasks
            blocks:
              - name: a
            """;
    private static final String SOUND =
            "stimulus: {sound: {type: pink-noise, duration: 40 ms}, hrtf: builtin:sphere}; ";
    private static final String TARGET = SOUND + "target: {gain: -6 dB}; ";
    private static final String LEVELS = SOUND + "conditions: {g: [-6 dB, -3 dB]}; target: {gain: $g}; ";
    private static final String VARIED = SOUND + "target: {gain: $g}; ";

    /** The keys of a small block for each type, with semicolons for line breaks. */
    private static final Map<String, String> BLOCKS = Map.ofEntries(
            Map.entry(
                    "direction",
                    VARIED + "task: {type: direction, answers: [Down, Up]}; "
                            + "procedure: {type: constant-stimuli, variable: g, values: [1 dB, 2 dB], trials-per-value: 1}"),
            Map.entry("interval", TARGET + "task: {type: interval}"),
            Map.entry("oddity", TARGET + "task: {type: oddity}"),
            Map.entry("abx", TARGET + "task: {type: abx}"),
            Map.entry("same-different", TARGET + "task: {type: same-different}"),
            Map.entry("yes-no", TARGET + "task: {type: yes-no}"),
            Map.entry("category", SOUND + "task: {type: category, answers: [Front, Back], correct: Front}"),
            Map.entry("pointing", SOUND + "task: {type: pointing, pointer: sphere}"),
            Map.entry("selection", LEVELS + "task: {type: selection, choose: 1}"),
            Map.entry("rating", LEVELS + "task: {type: rating, compare: g}"),
            Map.entry("paired-comparison", LEVELS + "task: {type: paired-comparison, compare: g}"),
            Map.entry("adjustment", VARIED + "task: {type: adjustment, variable: g, min: -9 dB, max: 0 dB, steps: 10}"),
            Map.entry("form", "task: {type: form, fields: [{name: remarks, type: text}]}"),
            Map.entry("consent", "task: {type: consent, text: Please take part.}"));

    static List<String> types() {
        return TaskTypes.TABLE.names();
    }

    private static Protocol protocol(String type) {
        assertThat(BLOCKS).as("a block for each type of task").containsKey(type);
        return Drafts.parse(START + "    " + requireNonNull(BLOCKS.get(type)).replace("; ", "\n    "));
    }

    @ParameterizedTest
    @MethodSource("types")
    void theTaskHasTheNameOfItsType(String type) {
        assertThat(protocol(type).blocks().get(0).task().name()).isEqualTo(type);
    }

    @ParameterizedTest
    @MethodSource("types")
    void theSessionOfEverySimulatedListenerCanBeRestored(String type) {
        Protocol protocol = protocol(type);
        for (String listener : List.of("random", "psychometric", "script:11", "acoustic")) {
            MemoryJournal journal = new MemoryJournal();
            new SessionRunner(protocol, 1, 0, journal, warning -> {})
                    .run(Player.SILENT, ListenerSpec.parse(listener, protocol).listener(1));
            RestoredSession restored = new RestoredSession(protocol, 1, 0, journal);

            assertThat(restored.reproducedTrials()).as(listener).isEqualTo(journal.entries.size());
            assertThat(restored.trial(1).matches()).as(listener).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aResponseDecodesToAnAnswerWithTheSameCode(String type) {
        Journal.Entry entry = Drafts.play(protocol(type), "random", 1).get(0);
        Response response = entry.answer().response();

        assertThat(recoded(entry.trial().task().responseFormat(), response)).isEqualTo(response);
    }

    private static <R> Response recoded(ResponseFormat<R> format, Response response) {
        return format.encode(format.decode(response));
    }

    @ParameterizedTest
    @MethodSource("types")
    void anUnreadableResponseIsNotAccepted(String type) {
        Trial trial = new Session(protocol(type), 1, 0).next().orElseThrow();

        assertThat(List.of("", "-1", "99999", "at 0", "at 0 100", "rated x", "filled %", "other 1"))
                .noneMatch(code -> trial.accepts(new Response(code)));
    }
}
