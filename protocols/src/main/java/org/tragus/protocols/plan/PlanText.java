package org.tragus.protocols.plan;

import java.util.ArrayList;
import java.util.List;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Variable;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;

/** Describes a protocol for the experimenter: its runs, trials and length, and what each procedure aims at. */
public final class PlanText {
    private static final int MAX_LEVELS_SHOWN = 12;

    private PlanText() {}

    public static String of(Protocol protocol) {
        List<String> lines = new ArrayList<>();
        lines.add(protocol.name() + ": " + protocol.title());
        protocol.provenance().parameters().forEach((name, value) -> lines.add("  " + name + " = " + value));
        lines.add(Numbers.fill(
                "Audio: {} Hz, {}, {}",
                protocol.audio().sampleRateHz(),
                protocol.audio().level(),
                protocol.audio().headphoneFilter().isPresent() ? "headphones equalized" : "no headphone equalization"));
        List<Block> blocks = protocol.blocks();
        for (Block block : blocks) {
            lines.add("");
            describe(block, lines);
        }

        lines.add("");
        if (protocol.blockOrder() != Order.AS_WRITTEN) {
            lines.add("Block order: " + Words.of(protocol.blockOrder()));
        }
        lines.add("Total: " + size(blocks, protocol.breakSeconds()));
        return String.join(System.lineSeparator(), lines);
    }

    private static void describe(Block block, List<String> lines) {
        lines.add("Block " + block.name() + (block.training() ? " (training)" : "") + ": " + size(List.of(block), 0));
        List<Condition> conditions = block.preview();
        for (String factor : conditions.get(0).levels().keySet()) {
            List<String> levels = conditions.stream()
                    .map(condition -> String.valueOf(condition.levels().get(factor)))
                    .distinct()
                    .toList();
            lines.add("  " + factor + ": "
                    + String.join(", ", levels.subList(0, Math.min(MAX_LEVELS_SHOWN, levels.size())))
                    + (levels.size() > MAX_LEVELS_SHOWN ? ", ... (" + levels.size() + " levels)" : ""));
        }
        if (block.dependent()) {
            lines.add("  uses what an earlier block finds; stand-ins for that are shown here");
        }
        if (block.runs() > 1) {
            lines.add("  order: " + Words.of(block.order())
                    + (block.repeat() > 1 ? ", " + block.repeat() + " runs of each condition" : ""));
        }
        conditions.stream().map(PlanText::procedure).distinct().forEach(line -> lines.add("  " + line));
        PresentationOptions presentation = block.presentation();
        if (presentation.mirrored()) {
            lines.add("  each trial left or right at random");
        }
        presentation
                .headTracking()
                .ifPresent(tracking -> lines.add("  head-tracked"
                        + (tracking.canMute() ? Numbers.fill(", muted beyond {} deg", tracking.muteBeyondDeg()) : "")));
        if (presentation.sittings() > 1) {
            lines.add("  in " + presentation.sittings() + " sittings");
        }
        block.breakSeconds()
                .ifPresent(seconds ->
                        lines.add(seconds > 0 ? Numbers.fill("  then a break of {} s", seconds) : "  then a break"));
    }

    private static String procedure(Condition condition) {
        if (condition.schedule().isEmpty()) {
            return condition.task().summary()
                    + condition
                            .variable()
                            .map(variable -> " on " + range(variable))
                            .orElse("");
        }
        ProcedureSettings method = condition.schedule().orElseThrow().method();
        return Numbers.fill(
                "{} on {}, aiming at {} % correct; chance is {} %",
                method.summary(),
                range(method.variable()),
                Numbers.significant(100 * method.targetProportion(), 3),
                Numbers.significant(
                        100 * condition.task().scorer().orElseThrow().guessRate(), 3));
    }

    private static String range(Variable variable) {
        return Numbers.fill(
                "{} ({} to {}, {} scale)",
                variable.name(),
                variable.quantity(variable.min()),
                variable.quantity(variable.max()),
                Words.of(variable.scale()));
    }

    private static String size(List<Block> blocks, double extraSeconds) {
        boolean exact =
                blocks.stream().noneMatch(block -> block.task().runDesign().findsWinner())
                        && blocks.stream()
                                .flatMap(block -> block.preview().stream())
                                .flatMap(condition -> condition.schedule().stream())
                                .allMatch(schedule -> schedule.catchRate() == 0
                                        && schedule.method().expectedTrials()
                                                == schedule.method().maxTrials());
        double seconds = extraSeconds
                + blocks.stream().mapToDouble(Block::expectedSeconds).sum();
        return Numbers.count(blocks.stream().mapToInt(Block::runs).sum(), "run") + ", " + (exact ? "" : "about ")
                + Numbers.count(blocks.stream().mapToLong(Block::expectedTrials).sum(), "trial") + ", about "
                + Math.max(1, Math.round(seconds / 60)) + " min";
    }
}
