package org.tragus.protocols.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.Numbers;

/** Gives one trial after another and takes the answers. It plays nothing and stores nothing. */
public final class Session {
    private final long seed;
    private final int enrolment;
    private final List<Block> blocks;
    private final SessionFindings findings = new SessionFindings();
    private final List<String> omissions = new ArrayList<>();
    /** The block's runs that have not begun. */
    private final Deque<Supplier<Track>> waiting = new ArrayDeque<>();

    private final List<Track> active = new ArrayList<>();

    private int blockIndex = -1;
    private int runsInBlock;
    private int runsAtOnce;
    private int runs;
    private int trials;
    private int activeIndex;
    private @Nullable Trial current;

    /** {@code enrolment} is how many subjects began this protocol before this one. */
    public Session(Protocol protocol, long seed, int enrolment) {
        this.seed = seed;
        this.enrolment = enrolment;
        blocks = protocol.orderedBlocks(seed, enrolment);
    }

    /** The trial to be answered; empty when the session is over. It stays the same until it is answered. */
    public Optional<Trial> next() {
        while (current == null && blockIndex < blocks.size()) {
            if (!active.isEmpty()) {
                activeIndex = RandomStream.of(seed, "interleaving", trials + 1).nextInt(active.size());
                current = active.get(activeIndex).trial(trials + 1, seed);
            } else if (!waiting.isEmpty()) {
                IntStream.range(0, runsAtOnce)
                        .forEach(i -> active.add(waiting.remove().get()));
            } else if (++blockIndex < blocks.size()) {
                begin(blocks.get(blockIndex));
            }
        }
        return Optional.ofNullable(current);
    }

    public Outcome answer(Response response) {
        Trial trial = next().orElseThrow(() -> new IllegalStateException("The session is over"));
        requireFits(trial, response);
        Outcome outcome =
                trial instanceof Trial.Selection selection ? select(selection, response) : advance(trial, response);
        trials++;
        current = null;
        return outcome;
    }

    /** Drops the trial. Its run is as it was, and the next trial is drawn anew, so that its answer is not known. */
    public void spoil() {
        Trial trial = next().orElseThrow(() -> new IllegalStateException("The session is over"));
        trials++;
        current = trial instanceof Trial.Selection selection
                ? new Trial.Selection(trials + 1, selection.run(), selection.task(), selection.options())
                : null;
    }

    /** Whether the run that has just ended was the last of one of its block's sittings, but not of the block. */
    public boolean endsSitting() {
        long sittings = blocks.get(blockIndex).delivery().sittings();
        int done = runsInBlock - waiting.size();
        return active.isEmpty()
                && !waiting.isEmpty()
                && done * sittings / runsInBlock > (done - runsAtOnce) * sittings / runsInBlock;
    }

    /** How many are behind it, with the spoilt ones. */
    public int trials() {
        return trials;
    }

    /** Whether no run is under way. Interleaved runs end together, so that the subject cannot tell them apart. */
    public boolean betweenRuns() {
        return active.isEmpty();
    }

    /** From 0 to 1, by the time that each block is expected to take. */
    public double progress() {
        double inBlock = runsInBlock == 0
                ? 0
                : (runsInBlock
                                - waiting.size()
                                - active.stream()
                                        .mapToDouble(track -> 1 - track.progress())
                                        .sum())
                        / runsInBlock;
        double done = 0;
        double total = 0;
        for (int i = 0; i < blocks.size(); i++) {
            double seconds = blocks.get(i).expectedSeconds();
            total += seconds;
            done += seconds * (i < blockIndex ? 1 : i == blockIndex ? inBlock : 0);
        }
        return done / total;
    }

    /** Notes on conditions that were left out for want of an earlier threshold. */
    public List<String> omissions() {
        return List.copyOf(omissions);
    }

    private Outcome advance(Trial trial, Response response) {
        Outcome outcome = active.get(activeIndex).answer(trial, response);
        outcome.threshold().ifPresent(threshold -> findings.add(trial.run(), threshold));
        if (outcome.runEnded()) {
            active.remove(activeIndex);
        }
        return outcome;
    }

    private Outcome select(Trial.Selection trial, Response response) {
        findings.add(trial, response);
        return new Outcome(Optional.empty(), true, Optional.empty());
    }

    private static void requireFits(Trial trial, Response response) {
        int count = trial.task() instanceof Task.Selection task ? task.choose() : trial instanceof Trial.Choice ? 1 : 0;
        int options =
                Math.max(trial.clips().size(), trial.task().prompt().answers().size());
        if (response.indices().size() != count
                || response.indices().stream().anyMatch(index -> index < 0 || index >= options)) {
            throw new IllegalArgumentException(response + " is no answer to trial " + trial.number());
        }
    }

    private void begin(Block block) {
        List<Condition> conditions = block.conditions().apply(findings);
        if (conditions.size() < block.preview().size()) {
            omissions.add(Numbers.fill(
                    "block {} leaves out {} of its {} conditions, because an earlier block found no threshold for them",
                    block.name(),
                    block.preview().size() - conditions.size(),
                    block.preview().size()));
        }
        List<Integer> order = block.order()
                .arrange(conditions.size(), block.repeat(), enrolment, RandomStream.of(seed, "order", blockIndex));
        if (block.selects()) {
            runsInBlock = 0;
            current = conditions.isEmpty() ? null : selection(block, conditions, order);
            return;
        }
        runsInBlock = order.size();
        runsAtOnce = block.order() == Order.INTERLEAVED ? conditions.size() : 1;
        int[] repeats = new int[conditions.size()];
        for (int index : order) {
            Condition condition = conditions.get(index);
            Run run = new Run(
                    ++runs,
                    block,
                    condition.levels(),
                    ++repeats[index],
                    condition.schedule().map(found -> found.method().variable()),
                    condition.description());
            waiting.add(() -> new Track(run, condition, seed));
        }
    }

    private Trial selection(Block block, List<Condition> conditions, List<Integer> order) {
        Task.Selection task = (Task.Selection) conditions.get(0).task();
        List<Trial.Selection.Alternative> options = new ArrayList<>();
        for (int place : order) {
            Condition condition = conditions.get(place);
            Trial.Clip clip = new Trial.Clip(
                    () -> List.of(
                            condition.stimuli().of(Role.REFERENCE, 0),
                            condition.stimuli().of(Role.TARGET, 0)),
                    task.gapSeconds(),
                    RandomStream.of(seed, "noise", trials + 1, place).nextLong());
            options.add(new Trial.Selection.Alternative(
                    place, String.join(" ", condition.levels().values()), clip));
        }
        return new Trial.Selection(
                trials + 1,
                new Run(
                        ++runs,
                        block,
                        Map.of(),
                        1,
                        Optional.empty(),
                        conditions.get(0).description()),
                task,
                List.copyOf(options));
    }
}
