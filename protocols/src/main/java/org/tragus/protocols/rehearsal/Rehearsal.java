package org.tragus.protocols.rehearsal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.Session;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.pointing.PointingFormat;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.Renderer;

/** What many simulated sessions of a protocol gave. Training is in the sessions' length, but not in the conditions. */
public record Rehearsal(
        int sessions, SummaryStatistics trials, SummaryStatistics minutes, List<Rehearsal.Row> conditions) {
    /**
     * One condition over all sessions. Thresholds are those of the complete runs, in the variable's unit.
     *
     * @param truth the simulated listener's own threshold, if it has one
     * @param errorsDeg the angles between target and response, in a pointing task
     */
    public record Row(
            String block,
            Map<String, String> levels,
            Optional<Variable> variable,
            Optional<Double> truth,
            Map<Threshold.Status, Integer> runs,
            SummaryStatistics thresholds,
            SummaryStatistics correct,
            SummaryStatistics errorsDeg) {
        public int count(Threshold.Status status) {
            return runs.getOrDefault(status, 0);
        }

        public int allRuns() {
            return runs.values().stream().mapToInt(count -> count).sum();
        }

        public double bias() {
            return thresholds.getMean() - truth.orElse(Double.NaN);
        }
    }

    private record Step(Run run, Outcome outcome, OptionalDouble errorDeg) {}

    private record Pass(List<Step> steps, double seconds) {}

    /** Sessions run on all cores, and each has its own seed, so the result does not depend on their number. */
    public static Rehearsal of(Protocol protocol, ListenerSpec listener, int sessions, long seed) {
        return of(protocol, listener, sessions, seed, Progress.UNWATCHED);
    }

    public static Rehearsal of(Protocol protocol, ListenerSpec listener, int sessions, long seed, Progress progress) {
        Map<List<Object>, Row> rows = new LinkedHashMap<>();
        protocol.blocks().stream()
                .filter(block -> isTallied(block) && !block.dependent())
                .forEach(block -> block.preview()
                        .forEach(condition ->
                                row(rows, block, condition.sharedLevels(), condition.variable(), listener)));
        Rehearsal tally = new Rehearsal(sessions, new SummaryStatistics(), new SummaryStatistics(), List.of());
        int batch = 8 * Runtime.getRuntime().availableProcessors();
        for (int first = 0; first < sessions; first += batch) {
            progress.at((double) first / sessions);
            List<Pass> passes = IntStream.range(first, Math.min(sessions, first + batch))
                    .parallel()
                    .mapToObj(index -> pass(
                            protocol,
                            listener,
                            RandomStream.of(seed, "rehearsal", index).nextLong(),
                            index))
                    .toList();
            for (Pass pass : passes) {
                tally.trials.addValue(pass.steps().size());
                tally.minutes.addValue(pass.seconds() / 60);
                pass.steps().stream()
                        .filter(step -> isTallied(step.run().block()))
                        .forEach(step -> add(
                                row(
                                        rows,
                                        step.run().block(),
                                        step.run().levels(),
                                        step.run().variable(),
                                        listener),
                                step));
            }
        }
        return new Rehearsal(sessions, tally.trials, tally.minutes, List.copyOf(rows.values()));
    }

    private static boolean isTallied(Block block) {
        return !block.training() && !block.selects() && !block.task().silent();
    }

    private static Row row(
            Map<List<Object>, Row> rows,
            Block block,
            Map<String, String> levels,
            Optional<Variable> variable,
            ListenerSpec listener) {
        return rows.computeIfAbsent(
                List.of(block.name(), levels),
                key -> new Row(
                        block.name(),
                        levels,
                        variable,
                        variable.flatMap(listener::threshold),
                        new EnumMap<>(Threshold.Status.class),
                        new SummaryStatistics(),
                        new SummaryStatistics(),
                        new SummaryStatistics()));
    }

    private static void add(Row row, Step step) {
        Outcome outcome = step.outcome();
        outcome.correct().ifPresent(correct -> row.correct().addValue(correct ? 1 : 0));
        step.errorDeg().ifPresent(row.errorsDeg()::addValue);
        if (outcome.runEnded()) {
            row.runs()
                    .merge(
                            outcome.threshold().map(Threshold::status).orElse(Threshold.Status.COMPLETE),
                            1,
                            Integer::sum);
        }
        outcome.threshold()
                .filter(found -> found.status() == Threshold.Status.COMPLETE)
                .ifPresent(found -> row.thresholds().addValue(found.value().orElseThrow()));
    }

    private static Pass pass(Protocol protocol, ListenerSpec spec, long seed, int enrolment) {
        Session session = new Session(protocol, seed, enrolment);
        Listener listener = spec.listener(seed);
        Renderer renderer = protocol.audio().renderer(seed);
        List<Step> steps = new ArrayList<>();
        try {
            while (session.next().isPresent()) {
                Trial trial = session.next().orElseThrow();
                Response response = ((Answer) listener.act(
                                trial, clip -> trial.clips().get(clip).render(renderer), false))
                        .response();
                OptionalDouble errorDeg = PointingFormat.directionIn(response).stream()
                        .mapToDouble(pointed -> pointed.vector()
                                .degreesTo(trial.target().orElseThrow().vector()))
                        .findFirst();
                steps.add(new Step(trial.run(), session.answer(response), errorDeg));
            }
        } catch (SessionStoppedException e) {
            throw new BadInputException("a session could not be finished, because " + e.getMessage(), e);
        }
        Map<String, Double> trialSeconds = protocol.blocks().stream()
                .collect(Collectors.toMap(Block::name, block -> block.expectedSeconds() / block.expectedTrials()));
        double sounding = steps.stream()
                .mapToDouble(step ->
                        requireNonNull(trialSeconds.get(step.run().block().name())))
                .sum();
        return new Pass(steps, sounding + protocol.breakSeconds());
    }
}
