package org.tragus.protocols.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.Numbers;

/** Draws one trial after another and takes the answers. It plays nothing and stores nothing. */
public final class Session {
    private final long seed;
    private final int enrolment;
    private final List<Block> blocks;
    private final double[] blockSeconds;
    private final SessionResults results = new SessionResults();
    private final List<String> omissions = new ArrayList<>();

    /** The block's runs that have not begun. */
    private final Deque<Supplier<ActiveRun>> waiting = new ArrayDeque<>();

    private final List<ActiveRun> active = new ArrayList<>();
    private int blockIndex = -1;
    private int runsInBlock;
    private int runsAtOnce;
    private int runs;
    private int trials;
    private int activeIndex;
    private boolean declined;
    private @Nullable Trial current;

    /** {@code enrolment} is how many subjects began this protocol before this one. */
    public Session(Protocol protocol, long seed, int enrolment) {
        this.seed = seed;
        this.enrolment = enrolment;
        blocks = protocol.orderedBlocks(seed, enrolment);
        blockSeconds = blocks.stream().mapToDouble(Block::expectedSeconds).toArray();
    }

    /** The trial to be answered; empty when the session is over. It stays the same until it is answered. */
    public Optional<Trial> next() {
        while (current == null && blockIndex < blocks.size() && !declined) {
            if (!active.isEmpty()) {
                activeIndex = RandomStream.of(seed, "interleaving", trials + 1).nextInt(active.size());
                current = active.get(activeIndex).trial(trials + 1);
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
        Trial trial = pending();
        if (!trial.accepts(response)) {
            throw new IllegalArgumentException(response + " is no answer to trial " + trial.number());
        }
        Outcome outcome = active.get(activeIndex).answer(trial, response);
        results.add(trial.run(), outcome);
        declined = trial.items(response).stream().anyMatch(ResponseItem::declinesConsent);
        if (outcome.runEnded()) {
            active.remove(activeIndex);
        }
        trials++;
        current = null;
        return outcome;
    }

    /** Drops the trial and leaves its run unchanged. The next trial is drawn anew, so the subject cannot know its answer. */
    void spoil() {
        pending();
        trials++;
        current = null;
    }

    /** Ends the trial's run without an answer or a result. The next trial takes its number. */
    void endRun() {
        pending();
        active.remove(activeIndex);
        current = null;
    }

    /** Whether the subject has refused consent, which ends the session. */
    boolean declined() {
        return declined;
    }

    /** Whether the run that has just ended was the last of one of its block's sittings, but not of the block. */
    boolean endsSitting() {
        long sittings = blocks.get(blockIndex).presentation().sittings();
        int done = runsInBlock - waiting.size();
        return active.isEmpty()
                && !waiting.isEmpty()
                && done * sittings / runsInBlock > (done - runsAtOnce) * sittings / runsInBlock;
    }

    /** The number of trials presented so far, spoilt ones included. */
    public int trials() {
        return trials;
    }

    /** Whether no run is under way. Interleaved runs end together, so that the subject cannot tell them apart. */
    boolean betweenRuns() {
        return active.isEmpty();
    }

    /** The share of the session that is done, from 0 to 1, by the time that each block is expected to take. */
    public double progress() {
        double inBlock = runsInBlock == 0
                ? 0
                : (runsInBlock
                                - waiting.size()
                                - active.stream()
                                        .mapToDouble(run -> 1 - run.progress())
                                        .sum())
                        / runsInBlock;
        double done = IntStream.range(0, blocks.size())
                .mapToDouble(i -> blockSeconds[i] * (i < blockIndex ? 1 : i == blockIndex ? inBlock : 0))
                .sum();
        return done / DoubleStream.of(blockSeconds).sum();
    }

    /** Warnings about conditions that were left out because an earlier block found no threshold for them. */
    List<String> omissions() {
        return List.copyOf(omissions);
    }

    private Trial pending() {
        return next().orElseThrow(() -> new IllegalStateException("The session is over"));
    }

    private void begin(Block block) {
        List<Condition> conditions = block.conditions().apply(results);
        if (conditions.size() < block.preview().size()) {
            omissions.add(Numbers.fill(
                    "block {} leaves out {} of its {} conditions, because an earlier block found no threshold for them",
                    block.name(),
                    block.preview().size() - conditions.size(),
                    block.preview().size()));
        }
        List<List<Condition>> groups = block.groups(conditions).stream()
                .filter(group -> Block.expectedTrials(group) > 0)
                .toList();
        List<Integer> order = block.order()
                .arrange(groups.size(), block.repeat(), enrolment, RandomStream.of(seed, "order", blockIndex));
        runsInBlock = order.size();
        runsAtOnce = block.order() == Order.INTERLEAVED ? groups.size() : 1;
        int[] repeats = new int[groups.size()];
        for (int index : order) {
            List<Condition> group = groups.get(index);
            Condition first = group.get(0);
            Run run = new Run(
                    ++runs, block, first.sharedLevels(), ++repeats[index], first.variable(), first.description());
            waiting.add(() -> new ActiveRun(run, group, seed, enrolment));
        }
    }
}
