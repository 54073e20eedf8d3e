package org.tragus.protocols.rehearsal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.auditory.CueDifference;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.modify.interaural.ModelledItd;
import org.tragus.stimuli.modify.interaural.SwapEars;
import org.tragus.stimuli.modify.interaural.Symmetric;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedInterval;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Silence;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;

/** Renders every condition at its procedure's bounds and start, and measures what would reach the ears. */
public record Audit(List<Audit.Row> rows, List<String> flags) {
    private static final double ITD_TOLERANCE_SECONDS = 0.5e-6;
    private static final double ILD_TOLERANCE_DB = 0.05;
    private static final double AUDIBLE_LEVEL_DB = 0.5;
    private static final double AUDIBLE_ONSET_SECONDS = 0.002;
    private static final double AUDIBLE_ITD_SECONDS = 10e-6;

    /** The ear follows a waveform's phase up to about here, so the ITD below it counts for more than its share of a band. */
    private static final double FINE_STRUCTURE_HZ = 1500;

    /** A number of the target that replaces the reference's, instead of being added to it. */
    private record Setting(String name, Unit unit, double period, ToDoubleFunction<Stimulus> value) {}

    private static final List<Setting> SIGNED_SETTINGS = List.of(
            new Setting(
                    "azimuth",
                    Unit.DEGREES,
                    360,
                    one -> StrictMath.IEEEremainder(one.direction().azimuthDeg(), 360)),
            new Setting(
                    "elevation",
                    Unit.DEGREES,
                    Double.POSITIVE_INFINITY,
                    one -> one.direction().elevationDeg()),
            new Setting("gain", Unit.DECIBELS, Double.POSITIVE_INFINITY, Stimulus::gainDb));

    /**
     * The target at one value, against the reference with the same noise.
     *
     * @param levelDbfs of the target, over its sounding parts and both ears
     * @param headroomDb to the nearer of the machine's ceilings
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

    /** The interaural change that the protocol's words ask for, worked out apart from the renderer. */
    public record Request(double itdSeconds, double ildDb) {}

    public static Audit of(Protocol protocol, Progress progress) {
        return damaged(protocol, UnaryOperator.identity(), progress);
    }

    /** {@code damage} lets a test spoil the renderings. */
    static Audit damaged(Protocol protocol, UnaryOperator<RenderedInterval> damage, Progress progress) {
        Runnable count = progress.counting(protocol.blocks().stream()
                .mapToInt(block -> block.preview().size())
                .sum());
        Renderer renderer = protocol.audio().renderer(0);
        Function<Stimulus, RenderedInterval> render =
                stimulus -> damage.apply(renderer.render(stimulus, RandomStream.of(0, "audit")));
        List<Audit> parts = protocol.blocks().stream()
                .filter(block -> !block.task().silent())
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
            RenderedInterval heard = render.apply(target);
            RenderedInterval before = reference.equals(target) ? heard : render.apply(reference);
            Stereo samples = heard.audio();
            PeakLevels height = PeakLevels.of(samples);
            Row row = new Row(
                    block.name(),
                    condition.levels(),
                    variable.map(found -> found.quantity(value)),
                    Decibels.ofAmplitude(height.peak()),
                    -audio.rig().excessDb(height),
                    Decibels.ofPower((Samples.energy(samples.left()) + Samples.energy(samples.right()))
                            / (2.0 * target.sound().soundingFrames(samples.sampleRateHz()))),
                    reference.equals(target)
                            ? new CueDifference(0, 0, 0, 0, 0)
                            : difference(reference, before, target, heard),
                    request(reference, target));
            rows.add(row);
            Stream.of(
                            misdelivered(row, target),
                            unaskedCues(
                                    row,
                                    reference,
                                    target,
                                    condition,
                                    () -> CueDifference.itdSecondsBelow(FINE_STRUCTURE_HZ, before, heard)),
                            lopsidedSign(condition, value, reference, target))
                    .flatMap(List::stream)
                    .forEach(flag -> flags.add(
                            row.place() + row.value().map(at -> ", at " + at).orElse("") + ": " + flag));
        }
        condition
                .schedule()
                .flatMap(schedule -> idleSteps(condition, schedule.method(), render))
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

    private static Optional<Request> request(Stimulus reference, Stimulus target) {
        if (!new Stimulus(
                        target.sound(),
                        target.hrtf(),
                        target.direction(),
                        reference.gainDb(),
                        reference.modifications())
                .equals(reference)) {
            return Optional.empty();
        }
        return added(reference, target).stream().allMatch(Audit::isInteraural)
                ? Optional.of(interauralPart(reference, target))
                : Optional.empty();
    }

    private static List<Modification> added(Stimulus reference, Stimulus target) {
        return target.modifications()
                .subList(
                        reference.modifications().size(), target.modifications().size());
    }

    private static boolean isInteraural(Modification change) {
        return change instanceof ItdOffset
                || change instanceof ItdWiden
                || change instanceof ItdScale
                || change instanceof IldOffset;
    }

    /** What the target's interaural modifications ask for, whatever others it has. */
    private static Request interauralPart(Stimulus reference, Stimulus target) {
        Hrtf before = reference.modifiedHrtf();
        double itd = 0;
        double ild = 0;
        for (Modification change : added(reference, target)) {
            if (change instanceof ItdOffset offset) {
                itd += offset.seconds();
            } else if (change instanceof ItdWiden widen) {
                itd += widen.seconds() * target.direction().side() * (before.earsReversed() ? -1 : 1);
            } else if (change instanceof ItdScale scale) {
                itd += (scale.factor() - 1) * (before.at(target.direction()).itdSeconds() + itd);
            } else if (change instanceof IldOffset offset) {
                ild += offset.decibels();
            }
        }
        return new Request(itd, ild);
    }

    /** A tone's ITD can be told only within one period. */
    private static double itdErrorSeconds(Row row, Request asked, Stimulus target) {
        double period = target.sound().waveform() instanceof Tone tone ? 1 / tone.frequencyHz() : 1;
        return StrictMath.IEEEremainder(row.delivered().itdSeconds() - asked.itdSeconds(), period);
    }

    private static List<String> misdelivered(Row row, Stimulus target) {
        CueDifference got = row.delivered();
        List<String> flags = new ArrayList<>();
        row.requested().ifPresent(asked -> {
            if (Math.abs(itdErrorSeconds(row, asked, target)) > ITD_TOLERANCE_SECONDS) {
                flags.add(Numbers.fill(
                        "an ITD change of {} us was asked for, and {} us is delivered",
                        asked.itdSeconds() * 1e6,
                        got.itdSeconds() * 1e6));
            }
            if (Math.abs(got.ildDb() - asked.ildDb()) > ILD_TOLERANCE_DB) {
                flags.add(Numbers.fill(
                        "an ILD change of {} dB was asked for, and {} dB is delivered", asked.ildDb(), got.ildDb()));
            }
        });
        return flags;
    }

    private static List<String> unaskedCues(
            Row row, Stimulus reference, Stimulus target, Condition condition, DoubleSupplier lowItdSeconds) {
        Task task = condition.task();
        if (reference.sound().waveform() instanceof Silence
                || !task.compares()
                || task.runDesign().adjusted().isPresent()) {
            return List.of();
        }
        CueDifference got = row.delivered();
        List<String> flags = new ArrayList<>(unaskedInterauralCues(row, reference, target, lowItdSeconds));
        double unasked = got.levelDb() - (target.gainDb() - reference.gainDb());
        double roveDb = task.paradigm().stimulusUse().roveDb();
        // Roving over ten times a level difference leaves it worth about 60 % correct in two intervals (Green 1988).
        if (Math.abs(unasked) > Math.max(AUDIBLE_LEVEL_DB, roveDb / 10)) {
            flags.add(Numbers.fill(
                    "the target's level differs by {} dB, which could be a cue; rove can hide it",
                    Math.rint(unasked * 100) / 100));
        }
        if (got.lengthSeconds() != 0 && !isVaried(condition, Sound::seconds)) {
            flags.add(Numbers.fill("the target's length differs by {} ms, which is a cue", got.lengthSeconds() * 1000));
        }
        if (Math.abs(got.onsetSeconds()) > AUDIBLE_ONSET_SECONDS && !isVaried(condition, Sound::rampSeconds)) {
            flags.add(Numbers.fill(
                    "the target's onset differs by {} ms, which could be a cue", got.onsetSeconds() * 1000));
        }
        return flags;
    }

    /** Whether the procedure sets how far the target differs in this, so that it is what the block measures. */
    private static boolean isVaried(Condition condition, ToDoubleFunction<Sound> measure) {
        DoubleUnaryOperator difference = value ->
                measure.applyAsDouble(condition.stimuli().of(Role.TARGET, value).sound())
                        - measure.applyAsDouble(
                                condition.stimuli().of(Role.REFERENCE, value).sound());
        return condition
                .variable()
                .filter(variable ->
                        difference.applyAsDouble(variable.min()) != difference.applyAsDouble(variable.max()))
                .isPresent();
    }

    /** Another direction or another head is meant to change the ITD and the ILD. A filter or another sound is not. */
    private static List<String> unaskedInterauralCues(
            Row row, Stimulus reference, Stimulus target, DoubleSupplier lowItdSeconds) {
        if (row.requested().isPresent()
                || !target.direction().equals(reference.direction())
                || !target.hrtf().equals(reference.hrtf())
                || added(reference, target).stream()
                        .anyMatch(change -> change instanceof SwapEars
                                || change instanceof Symmetric
                                || change instanceof ModelledItd)) {
            return List.of();
        }
        Request asked = interauralPart(reference, target);
        double itdSeconds = itdErrorSeconds(row, asked, target);
        double ildDb = row.delivered().ildDb() - asked.ildDb();
        List<String> flags = new ArrayList<>();
        // The ITD is measured by comparing two spectra, which takes the same sound in both.
        if (target.sound().equals(reference.sound()) && Math.abs(itdSeconds) > AUDIBLE_ITD_SECONDS) {
            flags.add(Numbers.fill(
                    "the target's ITD differs by {} us that no key asks for, which could be a cue",
                    Math.rint(itdSeconds * 1e6)));
        } else if (target.sound().equals(reference.sound()) && !(target.sound().waveform() instanceof Tone)) {
            double lowSeconds = lowItdSeconds.getAsDouble() - asked.itdSeconds();
            if (Math.abs(lowSeconds) > AUDIBLE_ITD_SECONDS) {
                flags.add(Numbers.fill(
                        "the target's ITD below {} kHz differs by {} us that no key asks for, which could be a cue",
                        FINE_STRUCTURE_HZ / 1000,
                        Math.rint(lowSeconds * 1e6)));
            }
        }
        if (Math.abs(ildDb) > AUDIBLE_LEVEL_DB) {
            flags.add(Numbers.fill(
                    "the target's ILD differs by {} dB that no key asks for, which could be a cue",
                    Math.rint(ildDb * 100) / 100));
        }
        return flags;
    }

    /**
     * The task direction turns the sign of the whole value. That gives a step to either side of the reference only if the
     * value is an offset, or the reference's own is zero.
     */
    private static List<String> lopsidedSign(Condition condition, double value, Stimulus reference, Stimulus target) {
        if (!condition.task().usesBothSigns() || value >= 0) {
            return List.of();
        }
        Stimulus positive = condition.stimuli().of(Role.TARGET, -value);
        List<String> flags = new ArrayList<>();
        for (Setting setting : SIGNED_SETTINGS) {
            double centre = setting.value().applyAsDouble(reference);
            double down = setting.value().applyAsDouble(target);
            double up = setting.value().applyAsDouble(positive);
            if (down != up && Math.abs(StrictMath.IEEEremainder(down + up - 2 * centre, setting.period())) > 1e-6) {
                flags.add(Numbers.fill(
                        "the sign flips the whole {}, so the target is at {} or {} against a reference at {};"
                                + " these are not equal steps to either side",
                        setting.name(),
                        new Quantity(up, setting.unit()),
                        new Quantity(down, setting.unit()),
                        new Quantity(centre, setting.unit())));
            }
        }
        return flags;
    }

    private static Optional<String> idleSteps(
            Condition condition, ProcedureSettings method, Function<Stimulus, RenderedInterval> render) {
        List<Double> values = method.finestSteps();
        List<String> hashes = values.stream()
                .map(value -> render.apply(condition.stimuli().of(Role.TARGET, value))
                        .audio()
                        .sha256())
                .toList();
        int[] idle = IntStream.range(1, values.size())
                .filter(i -> hashes.get(i).equals(hashes.get(i - 1)))
                .toArray();
        return IntStream.of(idle)
                .boxed()
                .findFirst()
                .map(first -> Numbers.fill(
                        "{} of {} of the procedure's finest steps change nothing, such as the one from {} to {}",
                        idle.length,
                        values.size() - 1,
                        method.variable().quantity(values.get(first - 1)),
                        method.variable().quantity(values.get(first))));
    }
}
