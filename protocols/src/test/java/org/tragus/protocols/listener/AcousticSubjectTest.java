package org.tragus.protocols.listener;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.rehearsal.Rehearsal;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Session;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.testing.Prerequisites;

class AcousticSubjectTest {
    private static final String FIXED = "type: constant-stimuli, values: [150 us, 200 us], trials-per-value: 100";

    /** The proportion correct when each trial's samples have been through {@code render}. */
    private static double correct(String text, BiFunction<Clip, Renderer, RenderedTrial> render) {
        Protocol protocol = Drafts.parse(text);
        Session session = new Session(protocol, 1, 0);
        Listener listener = ListenerSpec.parse("acoustic", protocol).listener(1);
        Renderer renderer = protocol.audio().renderer(1);
        double right = 0;
        while (session.next().isPresent()) {
            Trial trial = session.next().orElseThrow();
            Answer answer = (Answer)
                    listener.act(trial, clip -> render.apply(trial.clips().get(clip), renderer), false);
            right += session.answer(answer.response()).correct().orElseThrow() ? 1 : 0;
        }
        return right / session.trials();
    }

    private static String draft(String task) {
        return Drafts.edit(Drafts.with("type: " + task, FIXED), "hrtf: none", "hrtf: builtin:kemar", "60 ms", "200 ms");
    }

    @Test
    void itsItdThresholdsAreLikeAPersons() {
        Protocol protocol = ProtocolReader.read("itd-jnd", Map.of());
        Map<String, Double> thresholds =
                Rehearsal.of(protocol, ListenerSpec.parse("acoustic", protocol), 4, 1).conditions().stream()
                        .collect(Collectors.toMap(
                                row -> row.levels().get("azimuth"),
                                row -> row.thresholds().getMean()));
        assertThat(thresholds.get("345")).isBetween(10.0, 80.0).isLessThan(thresholds.get("270"));
    }

    static Stream<Arguments> tasksWithAnswerCounts() {
        return Stream.of(
                Arguments.of("direction, answers: [Right, Left]", 2),
                Arguments.of("interval", 2),
                Arguments.of("oddity", 3),
                Arguments.of("abx", 2),
                Arguments.of("same-different", 2),
                Arguments.of("yes-no", 2));
    }

    @ParameterizedTest
    @MethodSource("tasksWithAnswerCounts")
    void itDoesEachTaskAboveChance(String task, int answers) {
        assertThat(correct(draft(task), Clip::render)).isGreaterThan(1.0 / answers + 0.18);
    }

    @ParameterizedTest
    @MethodSource("tasksWithAnswerCounts")
    void itIsAtChanceWhenTheTargetEqualsTheReference(String task, int answers) {
        double guessed = correct(
                draft(task),
                (clip, renderer) -> changed(clip, stimulus -> List.of()).render(renderer));
        assertThat(guessed).isCloseTo(1.0 / answers, within(0.1));
    }

    private static Clip changed(Clip clip, Function<Stimulus, List<Modification>> modifications) {
        return new Clip(
                () -> clip.intervals().stream()
                        .map(one -> new Stimulus(
                                one.sound(), one.hrtf(), one.direction(), one.gainDb(), modifications.apply(one)))
                        .toList(),
                clip.gapSeconds(),
                clip.noiseSeed());
    }

    @Test
    void aRendererThatTurnsTheSignMakesItFail() {
        String text =
                Drafts.edit(draft("direction, answers: [Front, Side]"), "itd-offset", "itd-widen", "[30]", "[330]");
        assertThat(correct(text, Clip::render)).isGreaterThan(0.95);
        Function<Stimulus, List<Modification>> turned = stimulus -> stimulus.modifications().stream()
                .<Modification>map(widen -> new ItdWiden(-((ItdWiden) widen).seconds()))
                .toList();
        assertThat(correct(text, (clip, renderer) -> changed(clip, turned).render(renderer)))
                .isLessThan(0.05);
    }

    @Test
    void itSelectsTheOptionsWhereARangeMatters() {
        Protocol protocol = ProtocolReader.read("spatial-range", Map.of());
        Trial trial = new Session(protocol, 1, 0).next().orElseThrow();
        Answer answer = (Answer) ListenerSpec.parse("acoustic", protocol)
                .listener(1)
                .act(
                        trial,
                        clip -> trial.clips().get(clip).render(protocol.audio().renderer(1)),
                        true);
        // A range limit acts on the shadowed ear, so the chosen sources lie to a side.
        assertThat(trial.label(answer.response()).split("; ", -1))
                .allMatch(azimuth -> Math.abs(Math.sin(Math.toRadians(Double.parseDouble(azimuth)))) > 0.49);
    }

    @Test
    void itHearsStrongSmoothing() {

        assertThat(correct(
                        Drafts.edit(
                                draft("oddity"),
                                "itd-offset",
                                "complex-smoothing",
                                "150 us, 200 us",
                                "2 oct, 3 oct",
                                "value: 100",
                                "value: 20"),
                        Clip::render))
                .isGreaterThan(0.9);
    }

    @Test
    void itMakesMoreFrontBackErrorsWithAForeignHrtf() {
        IntFunction<String> file = subject -> Prerequisites.shared("data/hutubs/pp" + subject + "_HRIRs_measured.sofa")
                .toString();
        IntToDoubleFunction confusions = heard -> {
            Protocol protocol = ProtocolReader.read("front-back", Map.of("hrtf", file.apply(heard)));
            return 1
                    - Rehearsal.of(protocol, ListenerSpec.parse("acoustic:hrtf=" + file.apply(2), protocol), 1, 1)
                            .conditions()
                            .stream()
                            .filter(row -> row.block().equals("individual"))
                            .mapToDouble(row -> row.correct().getMean())
                            .average()
                            .orElseThrow();
        };
        double own = confusions.applyAsDouble(2);
        double foreign =
                IntStream.of(3, 4, 5, 6).mapToDouble(confusions).average().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "The acoustic listener confuses %.0f %% with its own ears and %.0f %% with four others%n",
                100 * own,
                100 * foreign);
        assertThat(foreign).isGreaterThan(own + 0.05);
    }

    @Test
    void itPointsAtTheSourceWithItsOwnEars() {
        Protocol protocol = Drafts.parse(Drafts.edit(
                Drafts.POINTING,
                "builtin:sphere",
                "builtin:kemar",
                "pointing,",
                "pointing, pointer: sphere,",
                "$azimuth}",
                "$azimuth, elevation: 30}"));
        assertThat(Rehearsal.of(protocol, ListenerSpec.parse("acoustic", protocol), 10, 1)
                        .conditions())
                .allMatch(row -> row.errorsDeg().getMean() < 15);
    }
}
