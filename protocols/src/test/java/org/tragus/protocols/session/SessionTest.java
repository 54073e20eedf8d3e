package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.testing.Probe;

class SessionTest {
    private static final String FIXED = "type: constant-stimuli, values: [100 us, 200 us], trials-per-value: 300";

    private static List<Trial> choices(List<Journal.Entry> entries) {
        return entries.stream()
                .map(Journal.Entry::trial)
                .filter(trial -> trial.expected().isPresent())
                .toList();
    }

    /** Each interval's ITD in microseconds, from the samples alone. */
    private static List<Long> itds(Trial trial, Renderer renderer) {
        RenderedTrial sound = trial.clips().get(0).render(renderer);
        return sound.timeline().intervals().stream()
                .map(interval -> new Stereo(
                        Arrays.copyOfRange(
                                sound.audio().left(), interval.startFrame() - 200, interval.endFrame() + 200),
                        Arrays.copyOfRange(
                                sound.audio().right(), interval.startFrame() - 200, interval.endFrame() + 200),
                        48_000))
                .map(part -> Math.round(Probe.itdMicros(part, 500)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "direction, answers: [Right, Left]",
                "interval, intervals: 4",
                "oddity",
                "abx",
                "same-different",
                "yes-no"
            })
    void theRightAnswerIsWhatTheSamplesSay(String task) {
        Protocol protocol = Drafts.parse(Drafts.with("type: " + task, FIXED));
        Renderer renderer = protocol.audio().renderer(1);
        for (Trial trial : choices(Drafts.play(protocol, "random", 1)).subList(0, 24)) {
            List<Long> itds = itds(trial, renderer);
            long value = Math.round(trial.step().orElseThrow().value());
            String heard = switch (task.split(",", 2)[0]) {
                case "direction" ->
                    itds.equals(List.of(0L, value)) ? "Left" : itds.equals(List.of(0L, -value)) ? "Right" : "";
                case "abx" ->
                    itds.get(0) + itds.get(1) != value ? "" : itds.get(2).equals(itds.get(0)) ? "A" : "B";
                case "same-different" -> itds.get(0).equals(itds.get(1)) ? "Same" : "Different";
                case "yes-no" -> itds.get(0) == value ? "Yes" : "No";
                default ->
                    Collections.frequency(itds, 0L) == itds.size() - 1 ? String.valueOf(itds.indexOf(value) + 1) : "";
            };
            assertThat(trial.label(trial.expected().orElseThrow())).isEqualTo(heard);
        }
    }

    @Test
    void inTheItdStudySideMeansFurtherRightAtEveryAzimuth() {
        Protocol protocol = ProtocolReader.read("itd-jnd", Map.of());
        for (Trial trial : choices(Drafts.play(protocol, "psychometric", 3))) {
            List<Stereo> filters = trial.clips().get(0).intervals().stream()
                    .map(stimulus -> stimulus.modifiedHrtf()
                            .at(stimulus.direction())
                            .filter(48_000)
                            .taps())
                    .toList();
            double expected = trial.label(trial.expected().orElseThrow()).equals("Side")
                    ? -trial.step().orElseThrow().value()
                    : trial.step().orElseThrow().value();
            assertThat(Probe.itdChangeMicros(filters.get(0), filters.get(1), 500))
                    .isCloseTo(expected, within(0.1));
        }
    }

    @Test
    void theTargetsPlaceSaysNothingAboutTheNext() {
        List<Trial> trials = choices(Drafts.play(Drafts.parse(Drafts.with("type: oddity", FIXED)), "random", 2));
        int[] pairs = new int[9];
        IntStream.range(1, trials.size())
                .forEach(i -> pairs[
                        3 * trials.get(i - 1).stimuli().layout().orElseThrow().expected()
                                + trials.get(i).stimuli().layout().orElseThrow().expected()]++);
        double expected = (trials.size() - 1) / 9.0;
        // The 99.9th percentile of chi-squared with 8 degrees of freedom.
        assertThat(IntStream.of(pairs)
                        .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                        .sum())
                .isLessThan(26.1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "phase-mix: 1",
                "minimum-phase",
                "truncate: 2 ms",
                "complex-smoothing: 1 oct",
                "itd-offset: 700 us"
            })
    void noModificationShowsInATrialsTiming(String modification) {
        Protocol protocol = Drafts.parse(Drafts.edit(
                Drafts.with("type: oddity", FIXED),
                "hrtf: none",
                "hrtf: builtin:kemar",
                "- itd-offset",
                "- " + modification + "\n        - itd-offset"));
        Renderer renderer = protocol.audio().renderer(1);
        assertThat(choices(Drafts.play(protocol, "random", 1)).stream()
                        .limit(12)
                        .map(trial -> trial.clips().get(0).render(renderer))
                        .map(sound -> List.of(
                                sound.timeline().intervals(), sound.audio().frames()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void rovingDrawsEachIntervalsLevelFromItsRange() {
        List<Trial> trials =
                choices(Drafts.play(Drafts.parse(Drafts.with("type: oddity, rove: 10 dB", FIXED)), "random", 1));
        DoubleSummaryStatistics gains = trials.stream()
                .flatMap(trial -> trial.clips().get(0).intervals().stream())
                .mapToDouble(Stimulus::gainDb)
                .summaryStatistics();
        assertThat(new double[] {gains.getMin(), gains.getAverage(), gains.getMax()})
                .containsExactly(new double[] {-5, 0, 5}, within(0.2));
        assertThat(trials.get(0).stimuli().rovesDb()).doesNotHaveDuplicates();
    }

    @Test
    void theSimulatedListenerIsRightAsOftenAsTheAimAtItsThreshold() {
        Protocol protocol = Drafts.parse(Drafts.with(
                "type: oddity",
                "type: constant-stimuli, values: [0 us, 40 us, 900 us], trials-per-value: 1000, criterion: 0.6"));
        Map<Double, Double> correct = Drafts.play(protocol, "psychometric:threshold=0.04ms,lapse=0.3", 1).stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.trial().step().orElseThrow().value(),
                        Collectors.averagingInt(
                                entry -> entry.outcome().correct().orElseThrow() ? 1 : 0)));
        assertThat(new double[] {correct.get(0.0), correct.get(40.0), correct.get(900.0)})
                .containsExactly(new double[] {1 / 3.0, 0.6, 0.8}, within(0.04));
    }

    private static List<Journal.Entry> interleavedWithCatchTrials() {
        String text = Drafts.edit(
                Drafts.with(
                        "type: oddity",
                        "type: staircase, start: 300 us, step: 10 us, min: 0 us, max: 600 us, reversals: 20, catch-trials: 0.25"),
                "[30]",
                "[30, 60, 90]\n    order: interleaved");
        return Drafts.play(Drafts.parse(text), "psychometric:threshold=300us", 1);
    }

    @Test
    void eachInterleavedRunFollowsOnlyItsOwnOrdinaryTrials() {
        List<Journal.Entry> entries = interleavedWithCatchTrials();
        Map<Integer, Double> expected = new HashMap<>();
        for (Journal.Entry entry : entries) {
            Trial trial = entry.trial();
            assertThat(trial.step().orElseThrow().value())
                    .isEqualTo(
                            trial.step().orElseThrow().catchTrial()
                                    ? 600
                                    : expected.getOrDefault(trial.run().number(), 300.0));
            assertThat(trial.clips().get(0).intervals().get(0).direction().azimuthDeg())
                    .isEqualTo(30 * trial.run().number());
            if (!trial.step().orElseThrow().catchTrial()) {
                expected.put(
                        trial.run().number(),
                        trial.step().orElseThrow().value()
                                + (entry.outcome().correct().orElseThrow() ? -10 : 10));
            }
        }
    }

    @Test
    void interleavedRunsAreMixedFromTheStart() {
        assertThat(interleavedWithCatchTrials().stream()
                        .limit(15)
                        .map(entry -> entry.trial().run().number())
                        .distinct())
                .hasSize(3);
    }

    @Test
    void catchTrialsComeAtTheirRate() {
        List<Journal.Entry> entries = interleavedWithCatchTrials();
        assertThat(choices(entries).stream()
                                .filter(trial -> trial.step().orElseThrow().catchTrial())
                                .count()
                        / (double) entries.size())
                .isCloseTo(0.25, within(0.08));
    }

    private static List<String> selected(Journal.Entry entry) {
        return List.of(entry.trial().label(entry.answer().response()).split("; ", -1));
    }

    @Test
    void selectedLevelsBecomeALaterBlocksConditions() {
        List<Journal.Entry> entries = Drafts.play(Drafts.parse(Drafts.CHAINED), "psychometric:threshold=100us", 4);
        assertThat(choices(entries).stream()
                        .map(trial -> trial.run().levels().get("azimuth"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(selected(entries.get(0)))
                .hasSize(2);
    }

    @Test
    void aMeanThresholdBecomesALaterBlocksValue() {
        List<Journal.Entry> entries = Drafts.play(Drafts.parse(Drafts.CHAINED), "psychometric:threshold=100us", 4);
        for (String azimuth : selected(entries.get(0))) {
            List<Journal.Entry> there = entries.stream()
                    .filter(entry -> azimuth.equals(entry.trial().run().levels().get("azimuth")))
                    .toList();
            double[] rough = there.stream()
                    .flatMap(entry -> entry.outcome().threshold().stream())
                    .limit(2)
                    .mapToDouble(found -> found.value().orElseThrow())
                    .toArray();
            Trial firstFine = choices(there).stream()
                    .filter(trial -> trial.run().block().name().equals("fine"))
                    .findFirst()
                    .orElseThrow();
            assertThat(firstFine.step().orElseThrow().value()).isCloseTo(Math.sqrt(rough[0] * rough[1]), within(1e-9));
        }
    }
}
