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

/**
 * The results of many simulated sessions of a protocol. Training blocks count toward a session's length, but are not
 * among the conditions.
 */
public record Rehearsal(
        int sessions, SummaryStatistics trials, SummaryStatistics minutes, List<Rehearsal.Row> conditions) {
    /** Sessions are tallied in batches, so that only a few are held in memory. */
    private static final int SESSIONS_PER_CORE_IN_A_BATCH = 8;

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

    private record SimulatedTrial(Run run, Outcome outcome, OptionalDouble errorDeg) {}

    private record SimulatedSession(List<SimulatedTrial> answered, double seconds) {}

    /** Runs the sessions on all cores. Each has its own seed, so the result does not depend on the number of cores. */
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
        SummaryStatistics trials = new SummaryStatistics();
        SummaryStatistics minutes = new SummaryStatistics();
        int batchSize = SESSIONS_PER_CORE_IN_A_BATCH * Runtime.getRuntime().availableProcessors();
        for (int first = 0; first < sessions; first += batchSize) {
            progress.at((double) first / sessions);
            List<SimulatedSession> finished = IntStream.range(first, Math.min(sessions, first + batchSize))
                    .parallel()
                    .mapToObj(index -> simulate(
                            protocol,
                            listener,
                            RandomStream.of(seed, "rehearsal", index).nextLong(),
                            index))
                    .toList();
            for (SimulatedSession session : finished) {
                trials.addValue(session.answered().size());
                minutes.addValue(session.seconds() / 60);
                session.answered().stream()
                        .filter(simulated -> isTallied(simulated.run().block()))
                        .forEach(simulated -> add(
                                row(
                                        rows,
                                        simulated.run().block(),
                                        simulated.run().levels(),
                                        simulated.run().variable(),
                                        listener),
                                simulated));
            }
        }
        return new Rehearsal(sessions, trials, minutes, List.copyOf(rows.values()));
    }

    private static boolean isTallied(Block block) {
        return !block.training() && !block.selects() && !block.task().isSilent();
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

    private static void add(Row row, SimulatedTrial simulated) {
        Outcome outcome = simulated.outcome();
        outcome.correct().ifPresent(correct -> row.correct().addValue(correct ? 1 : 0));
        simulated.errorDeg().ifPresent(row.errorsDeg()::addValue);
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

    private static SimulatedSession simulate(Protocol protocol, ListenerSpec spec, long seed, int enrolment) {
        Session session = new Session(protocol, seed, enrolment);
        Listener listener = spec.listener(seed);
        Renderer renderer = protocol.audio().renderer(seed);
        List<SimulatedTrial> answered = new ArrayList<>();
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
                answered.add(new SimulatedTrial(trial.run(), session.answer(response), errorDeg));
            }
        } catch (SessionStoppedException e) {
            throw new BadInputException("a session could not be finished, because " + e.getMessage(), e);
        }
        Map<String, Double> trialSeconds = protocol.blocks().stream()
                .collect(Collectors.toMap(Block::name, block -> block.expectedSeconds() / block.expectedTrials()));
        double answeringSeconds = answered.stream()
                .mapToDouble(simulated ->
                        requireNonNull(trialSeconds.get(simulated.run().block().name())))
                .sum();
        return new SimulatedSession(answered, answeringSeconds + protocol.breakSeconds());
    }
}
