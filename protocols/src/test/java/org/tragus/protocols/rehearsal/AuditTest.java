package org.tragus.protocols.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.RenderedInterval;

class AuditTest {
    private static final String KEMAR = Drafts.edit(Drafts.SMALL, "hrtf: none", "hrtf: builtin:kemar");

    @Test
    void aCorrectProtocolDrawsNoFlag() {
        assertThat(audit(Drafts.parse(KEMAR)).flags()).isEmpty();
    }

    @Test
    void theDeliveredItdsAreThoseThatTheProtocolAsksFor() {
        assertThat(audit(Drafts.parse(KEMAR)).rows().stream()
                        .mapToDouble(row -> row.delivered().itdSeconds() * 1e6)
                        .toArray())
                .containsExactly(new double[] {-600, -100, -1, 1, 100, 600, 600, 100, 1, -1, -100, -600}, within(0.01));
    }

    @Test
    void aToneHasTheLevelsOfASine() {
        String tone = Drafts.edit(
                Drafts.SMALL,
                "pink-noise, duration: 60 ms",
                "tone, frequency: 1 kHz, duration: 500 ms, ramp: 0 ms",
                "itd-widen",
                "ild-offset",
                "100 us",
                "2 dB",
                "600 us",
                "6 dB",
                "1 us",
                "1 dB");
        Audit.Row row = audit(Drafts.parse(tone)).rows().get(5);
        assertThat(new double[] {row.delivered().ildDb(), row.peakDbfs(), row.headroomDb(), row.levelDbfs()})
                .containsExactly(
                        new double[] {6, -35 + 3 + 3.01, 17, -35 + 10 * Math.log10(Math.cosh(0.3 * Math.log(10)))},
                        within(0.01));
    }

    @Test
    void aRendererThatSwapsTheEarsIsFlagged() {
        UnaryOperator<RenderedInterval> swapped = good -> new RenderedInterval(
                new Stereo(good.audio().right(), good.audio().left(), 48_000), good.startFrame(), good.soundFrames());
        assertThat(Audit.damaged(Drafts.parse(KEMAR), swapped, Progress.UNWATCHED)
                        .flags())
                .hasSize(12)
                .anyMatch(flag -> flag.endsWith("an ITD change of 100 us was asked for, and -100 us is delivered"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - itd-offset | - truncate: 1.2 ms;        - itd-offset | level differs by
            target: | target:;      sound: {type: pink-noise, duration: 80 ms} | length differs by 20 ms
            target: | target:;      sound: {type: pink-noise, duration: 60 ms, ramp: 30 ms} | onset differs by
            """)
    void anUnintendedCueIsFlagged(String from, String to, String flag) {
        String text = Drafts.edit(
                Drafts.with("type: oddity", "type: constant-stimuli, values: [1 us, 9 us], trials-per-value: 1"),
                "hrtf: none",
                "hrtf: builtin:kemar");
        assertThat(audit(Drafts.parse(Drafts.edit(text, from, to.replace(';', '\n'))))
                        .flags())
                .anyMatch(line -> line.contains(flag));
    }

    @Test
    void stepsFinerThanABinAreFlagged() {
        // From 220 to 380 Hz the cut-off passes KEMAR's bins at 258 and 345 Hz, so two of eight steps count.
        assertThat(audit(ProtocolReader.read("phase-cutoff", Map.of())).flags())
                .anyMatch(flag -> flag.contains("azimuth 90: 6 of 8 of the procedure's finest steps change nothing"));
    }

    private static Audit audit(Protocol protocol) {
        return Audit.of(protocol, Progress.UNWATCHED);
    }
}
