package org.tragus.results.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.stimuli.geometry.Direction;

/** The manual's table of false alarms and hits is this test's output with -Dtragus.sessions=2000. */
class ChancePerformanceTest {
    private static final int SESSIONS = Integer.getInteger("tragus.sessions", 60);
    private static final String QUEST = "type: quest, start: 100 us, prior-sd: 0.5, min: 1 us, max: 600 us, trials: ";
    private static final String DIRECTIONS = """
            format: 1
            name: directions
            blocks:
              - name: where
                conditions:
                  where: {a: {az: 10, side: Front}, b: {az: 30, side: Front}, c: {az: 60, side: Front}, d: {az: 70, side: Front}, e: {az: 135, side: Rear}, f: {az: 165, side: Rear}}
                repeat: 5
                order: random
                stimulus: {sound: {type: pink-noise, duration: 50 ms}, hrtf: none, azimuth: $where.az}
            """;

    static Stream<Arguments> designs() {
        return Stream.of(
                Arguments.of("QUEST, 20", Drafts.with("type: interval", QUEST + 20), 0.55),
                Arguments.of("QUEST, 40", Drafts.with("type: interval", QUEST + 40), 0.8),
                Arguments.of("QUEST, 120", Drafts.with("type: interval", QUEST + 120), 0.95),
                Arguments.of("QUEST, oddity, 40", Drafts.with("type: oddity", QUEST + 40), 0.8),
                Arguments.of("QUEST, yes-no, 40", Drafts.with("type: yes-no", QUEST + 40), 0.8),
                Arguments.of(
                        "QUEST+, 40",
                        Drafts.with("type: interval", "type: quest-plus, min: 1 us, max: 600 us, trials: 40"),
                        0.8),
                Arguments.of(
                        "Staircase",
                        Drafts.with(
                                "type: interval",
                                "type: staircase, down: 2, start: 160 us, step: 1.41, scale: log, min: 1 us, max: 600 us, reversals: 12"),
                        0.5),
                Arguments.of(
                        "Constant stimuli",
                        Drafts.with(
                                "type: interval",
                                "type: constant-stimuli, values: [14 us, 24 us, 40 us, 67 us, 113 us], trials-per-value: 10"),
                        0.7),
                Arguments.of(
                        "Category",
                        DIRECTIONS + "    task: {type: category, answers: [Front, Rear], correct: $where.side}",
                        0.7),
                Arguments.of("Pointing", DIRECTIONS + "    task: {type: pointing}", 0.8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("designs")
    void theFlagSeparatesGuessersFromGoodListeners(String name, String text, double minHits) {
        Protocol protocol = Drafts.parse(text);
        double falseAlarms =
                flagged(protocol, text.contains("procedure") ? "psychometric:threshold=40us" : "psychometric");
        double hits = flagged(protocol, "random");
        if (System.getProperty("tragus.sessions") != null) {
            System.out.println(name + ": false alarms " + falseAlarms + ", hits " + hits);
        }

        assertThat(falseAlarms).isLessThanOrEqualTo(0.05);
        assertThat(hits).isGreaterThanOrEqualTo(minHits);
    }

    @Test
    void alwaysGivingTheCommonerAnswerIsGuessing() {
        RunRecord run = run(design("category", List.of("Front", "Rear", "Confusion"), Optional.of("")));
        List<TrialRecord> trials = IntStream.range(0, 30)
                .mapToObj(i -> trial(
                        run,
                        OptionalDouble.empty(),
                        i % 3 == 0 ? "Rear" : "Front",
                        "Front",
                        Optional.empty(),
                        Optional.empty()))
                .toList();

        assertThat(ChancePerformance.of(trials).expectedByChance()).isEqualTo(20);
        assertThat(ChancePerformance.of(trials).atChance()).isTrue();
    }

    @Test
    void alwaysPointingAheadIsGuessing() {
        assertThat(pointing(target -> Direction.AHEAD).atChance()).isTrue();
    }

    @Test
    void frontBackReversalsAreNotGuessing() {
        assertThat(pointing(target -> new Direction(180 - target.azimuthDeg(), 0))
                        .correct())
                .isEqualTo(36);
    }

    @Property(seed = "13", tries = 100)
    void threeQuartersRightOfTwoAlternativesIsNeverAtChance(@ForAll @IntRange(min = 1, max = 200) int quarter) {
        RunRecord run = run(design("interval", List.of("1", "2"), Optional.empty()));
        List<TrialRecord> trials = IntStream.range(0, 4 * quarter)
                .mapToObj(i -> trial(
                        run, OptionalDouble.empty(), "1", i % 4 == 0 ? "2" : "1", Optional.empty(), Optional.empty()))
                .toList();

        assertThat(ChancePerformance.of(trials).atChance()).isFalse();
    }

    private static ChancePerformance pointing(Function<Direction, Direction> listener) {
        RunRecord run = run(design("pointing", List.of(), Optional.empty()));
        return ChancePerformance.of(IntStream.range(0, 36)
                .mapToObj(i -> new Direction(i % 9 * 20 - 80, 0))
                .map(target -> trial(
                        run, OptionalDouble.empty(), "", "", Optional.of(target), Optional.of(listener.apply(target))))
                .toList());
    }

    private static double flagged(Protocol protocol, String listener) {
        return (double) IntStream.range(0, SESSIONS)
                        .filter(seed -> ChancePerformance.of(Drafts.play(protocol, listener, seed).stream()
                                        .map(ChancePerformanceTest::stored)
                                        .toList())
                                .atChance())
                        .count()
                / SESSIONS;
    }

    private static TrialRecord stored(Journal.Entry entry) {
        Response response = entry.answer().response();
        Optional<Direction> pointed = PointingFormat.directionIn(response);
        if (pointed.isPresent()) {
            return trial(
                    run(design("pointing", List.of(), Optional.empty())),
                    OptionalDouble.empty(),
                    "",
                    "",
                    entry.trial().target(),
                    pointed);
        }
        Trial choice = entry.trial();
        Optional<ProcedureSettings> method = choice.step().map(Trial.Step::procedure);
        RunRecord run = run(new RunRecord.Design(
                "",
                choice.task().name(),
                choice.task().prompt().answers(),
                method.isEmpty() ? Optional.of("") : Optional.empty(),
                Optional.empty(),
                choice.run().variable(),
                method.map(ProcedureSettings::summary).orElse(""),
                method.map(ProcedureSettings::targetProportion).orElse(0.0)));
        return trial(
                run,
                choice.value(),
                choice.label(choice.expected().orElseThrow()),
                choice.label(response),
                Optional.empty(),
                Optional.empty());
    }

    private static RunRecord.Design design(String task, List<String> answers, Optional<String> group) {
        return new RunRecord.Design("", task, answers, group, Optional.empty(), Optional.empty(), "", 0);
    }

    private static RunRecord run(RunRecord.Design design) {
        OptionalDouble none = OptionalDouble.empty();
        return new RunRecord(
                "A",
                "p",
                1,
                "human",
                "b",
                false,
                1,
                1,
                Map.of(),
                Map.of(),
                "",
                design,
                "complete",
                none,
                none,
                none,
                Optional.empty(),
                1,
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty());
    }

    private static TrialRecord trial(
            RunRecord run,
            OptionalDouble value,
            String expected,
            String response,
            Optional<Direction> target,
            Optional<Direction> pointed) {
        return new TrialRecord(
                run,
                "",
                1,
                value,
                false,
                "",
                expected,
                response,
                pointed.isPresent() ? Optional.empty() : Optional.of(expected.equals(response)),
                OptionalDouble.empty(),
                "",
                "",
                target,
                false,
                pointed,
                0,
                "",
                OptionalDouble.empty());
    }
}
