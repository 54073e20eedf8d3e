package org.tragus.protocols.rehearsal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.auditory.CueDifference;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedInterval;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;

/** Renders every condition at its procedure's bounds and start, and measures what would reach the ears. */
public record Audit(List<Audit.Row> rows, List<String> flags) {
    /**
     * The measurements of the target at one value, against the reference with the same noise.
     *
     * @param levelDbfs the target's level over its sounding parts and both ears
     * @param headroomDb the distance to the nearer of the machine's ceilings
     * @param requested present when the target differs only in interaural modifications
     */
    public record Row(
            String block,
            Map<String, String> levels,
            Optional<Quantity> value,
            double peakDbfs,
            double headroomDb,
            double levelDbfs,
            CueDifference delivered,
            Optional<Request> requested) {
        String place() {
            return "block " + block + (levels.isEmpty() ? "" : ", " + Condition.inWords(levels));
        }
    }

    /** The interaural change that the protocol asks for, computed independently of the renderer. */
    public record Request(double itdSeconds, double ildDb) {}

    public static Audit of(Protocol protocol, Progress progress) {
        return damaged(protocol, UnaryOperator.identity(), progress);
    }

    /** Audits renderings that have passed through {@code damage}, with which a test simulates a faulty renderer. */
    static Audit damaged(Protocol protocol, UnaryOperator<RenderedInterval> damage, Progress progress) {
        Runnable count = progress.counting(protocol.blocks().stream()
                .mapToInt(block -> block.preview().size())
                .sum());
        Renderer renderer = protocol.audio().renderer(0);
        Function<Stimulus, RenderedInterval> render =
                stimulus -> damage.apply(renderer.render(stimulus, RandomStream.of(0, "audit")));
        List<Audit> parts = protocol.blocks().stream()
                .filter(block -> !block.task().isSilent())
                .flatMap(block -> block.preview().stream().map(condition -> Map.entry(block, condition)))
                .toList()
                .parallelStream()
                .map(entry -> {
                    count.run();
                    return of(entry.getKey(), entry.getValue(), protocol.audio(), render);
                })
                .toList();
        return new Audit(
                parts.stream().flatMap(part -> part.rows.stream()).toList(),
                parts.stream().flatMap(part -> part.flags.stream()).toList());
    }

    private static Audit of(
            Block block, Condition condition, AudioSettings audio, Function<Stimulus, RenderedInterval> render) {
        Optional<Variable> variable = condition.variable();
        List<Row> rows = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (double value : values(condition)) {
            Stimulus reference = condition
                    .stimuli()
                    .of(Role.REFERENCE, Math.abs(value) * (condition.task().usesBothSigns() ? 1 : Math.signum(value)));
            Stimulus target = condition.stimuli().of(Role.TARGET, value);
            RenderedInterval renderedTarget = render.apply(target);
            RenderedInterval renderedReference = reference.equals(target) ? renderedTarget : render.apply(reference);
            Stereo samples = renderedTarget.audio();
            PeakLevels peaks = PeakLevels.of(samples);
            Row row = new Row(
                    block.name(),
                    condition.levels(),
                    variable.map(found -> found.quantity(value)),
                    Decibels.ofAmplitude(peaks.peak()),
                    -audio.rig().excessDb(peaks),
                    Decibels.ofPower((Samples.energy(samples.left()) + Samples.energy(samples.right()))
                            / (2.0 * target.sound().soundingFrames(samples.sampleRateHz()))),
                    reference.equals(target)
                            ? new CueDifference(0, 0, 0, 0, 0)
                            : difference(reference, renderedReference, target, renderedTarget),
                    AuditChecks.requestedChange(reference, target));
            rows.add(row);
            Stream.of(
                            AuditChecks.deliveryErrors(row, target),
                            AuditChecks.unintendedCues(
                                    row,
                                    reference,
                                    target,
                                    condition,
                                    () -> CueDifference.itdSecondsBelow(
                                            AuditChecks.FINE_STRUCTURE_HZ, renderedReference, renderedTarget)),
                            AuditChecks.asymmetricSteps(condition, value, reference, target))
                    .flatMap(List::stream)
                    .forEach(flag -> flags.add(
                            row.place() + row.value().map(at -> ", at " + at).orElse("") + ": " + flag));
        }
        condition
                .schedule()
                .flatMap(schedule -> AuditChecks.ineffectiveSteps(condition, schedule.method(), render))
                .ifPresent(flag -> flags.add(rows.get(0).place() + ": " + flag));
        return new Audit(rows, flags);
    }

    /** The level is that of the sounding parts, so a sound that only lasts longer has no higher level. */
    private static CueDifference difference(
            Stimulus reference, RenderedInterval before, Stimulus target, RenderedInterval after) {
        CueDifference whole = CueDifference.between(before, after);
        int rateHz = before.audio().sampleRateHz();
        double from = reference.sound().soundingFrames(rateHz);
        double to = target.sound().soundingFrames(rateHz);
        return new CueDifference(
                whole.itdSeconds(),
                whole.ildDb(),
                whole.levelDb() - (from > 0 && to > 0 ? Decibels.ofPower(to / from) : 0),
                whole.lengthSeconds(),
                whole.onsetSeconds());
    }

    private static List<Double> values(Condition condition) {
        return condition
                .variable()
                .map(variable -> Stream.of(variable.min(), variable.start(), variable.max())
                        .flatMap(value -> condition.task().usesBothSigns() && value != 0
                                ? Stream.of(value, -value)
                                : Stream.of(value))
                        .distinct()
                        .sorted()
                        .toList())
                .orElse(List.of(0.0));
    }
}
