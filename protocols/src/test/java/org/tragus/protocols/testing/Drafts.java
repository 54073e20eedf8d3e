package org.tragus.protocols.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Session;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.stimuli.render.Renderer;

/** Small protocols for tests, and ways to go through them without sound. */
public final class Drafts {
    /** Two short runs, which render quickly. */
    public static final String SMALL = """
            format: 1
            name: small
            parameters:
              hrtf: none
            audio:
              sample-rate: 48 kHz
              level: -35 dBFS
            sounds:
              pip: {type: pink-noise, duration: 60 ms}
            blocks:
              - name: jnd
                conditions:
                  azimuth: [30, 330]
                stimulus: {sound: pip, hrtf: $hrtf, azimuth: $azimuth}
                target:
                  modify:
                    - itd-widen: $delta
                task: {type: direction, gap: 50 ms, answers: [Front, Side]}
                procedure:
                  type: quest
                  variable: delta
                  start: 100 us
                  prior-sd: 0.5
                  min: 1 us
                  max: 600 us
                  trials: 4
            """;

    /** A selection, thresholds for what was chosen, and a block that starts from those thresholds. */
    public static final String CHAINED = """
            format: 1
            name: chained
            sounds:
              pip: {type: tone, frequency: 500 Hz, duration: 40 ms}
            blocks:
              - name: pick
                conditions:
                  azimuth: [10, 20, 30, 40, 50]
                order: random
                stimulus: &source {sound: pip, hrtf: none, azimuth: $azimuth}
                target: {modify: [itd-widen: 100 us]}
                task: {type: selection, choose: 2, gap: 20 ms}
              - name: rough
                conditions:
                  azimuth: $pick.azimuth
                order: interleaved
                repeat: 2
                stimulus: *source
                target: &wider {modify: [itd-widen: $delta]}
                task: &task {type: oddity, gap: 20 ms, rove: 4 dB}
                procedure: {type: quest, variable: delta, start: 100 us, prior-sd: 0.3, min: 1 us, max: 600 us, trials: 3, catch-trials: 0.2}
              - name: fine
                conditions:
                  azimuth: $pick.azimuth
                stimulus: *source
                target: *wider
                task: *task
                procedure: {type: staircase, variable: delta, start: $rough.threshold, step: 10 us, min: 0 us, max: 700 us, reversals: 2}
            """;

    /** Two head-tracked trials that loop. */
    public static final String POINTING = """
            format: 1
            name: pointing
            sounds:
              pip: {type: pink-noise, duration: 100 ms}
            blocks:
              - name: where
                conditions:
                  azimuth: [30, 70]
                mirror: true
                head-tracking: {mute-beyond: 20 deg}
                stimulus: {sound: pip, hrtf: builtin:sphere, azimuth: $azimuth}
                task: {type: pointing, loop: 50 ms}
            """;

    /** One of each task that has no right answer, and a block that uses the winner. */
    public static final String JUDGED = """
            format: 1
            name: judged
            sounds:
              pip: {type: pink-noise, duration: 60 ms}
            blocks:
              - name: consent
                task: {type: consent, text: Please take part.}
              - name: about
                task:
                  type: form
                  fields:
                    - {name: age, type: number, min: 18, max: 99}
                    - {name: hand, type: choice, answers: [Left, Right]}
                    - {name: remarks, type: text, required: false}
              - name: adjust
                stimulus: {sound: pip, hrtf: none}
                target: {gain: $louder}
                task: {type: adjustment, variable: louder, min: -12 dB, max: 8 dB, trials: 2}
              - name: rate
                conditions:
                  place: {near: 100 us, far: 500 us}
                stimulus: {sound: pip, hrtf: none}
                target: {modify: [itd-offset: $place]}
                task: {type: rating, compare: place, hidden-reference: true, anchors: [3.5 kHz], loop: 20 ms}
              - name: pairs
                conditions:
                  step: [-6 dB, 0 dB, -12 dB]
                stimulus: {sound: pip, hrtf: none, gain: $step}
                task: {type: paired-comparison, compare: step, loop: 20 ms}
              - name: after
                stimulus: {sound: pip, hrtf: none, gain: $pairs.winner}
                task: {type: pointing}
            """;

    private Drafts() {}

    /** The text with each of the pairs' first halves, which must be there, replaced by the second. */
    public static String edit(String text, String... pairs) {
        String result = text;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(result).contains(pairs[i]);
            result = result.replace(pairs[i], pairs[i + 1]);
        }
        return result;
    }

    /** The small protocol with one condition, and this task and procedure on an ITD offset. */
    public static String with(String task, String procedure) {
        return edit(SMALL.substring(0, SMALL.indexOf("    task:")), "[30, 330]", "[30]", "itd-widen", "itd-offset")
                + "    task: {" + task + "}\n    procedure: {variable: delta, " + procedure + "}\n";
    }

    public static Protocol parse(String text) {
        return ProtocolReader.parse(text, "study.yaml", Path.of(""), Map.of());
    }

    public static ProcedureSettings method(Protocol protocol) {
        return protocol.blocks()
                .get(0)
                .preview()
                .get(0)
                .schedule()
                .orElseThrow()
                .method();
    }

    /** Goes through a session, and gives each trial with what its answer led to. */
    public static List<Journal.Entry> play(Protocol protocol, String listener, long seed) {
        Session session = new Session(protocol, seed, 0);
        Listener who = ListenerSpec.parse(listener, protocol).listener(seed);
        Renderer renderer = protocol.audio().renderer(seed);
        List<Journal.Entry> entries = new ArrayList<>();
        while (session.next().isPresent()) {
            Trial trial = session.next().orElseThrow();
            Answer answer =
                    (Answer) who.act(trial, clip -> trial.clips().get(clip).render(renderer), false);
            entries.add(new Journal.Entry(
                    trial,
                    answer,
                    session.answer(answer.response()),
                    new Played("", 0, List.of(), OptionalDouble.empty()),
                    Instant.EPOCH));
        }
        return entries;
    }
}
