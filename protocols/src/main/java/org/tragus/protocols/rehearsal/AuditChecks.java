package org.tragus.protocols.rehearsal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.rehearsal.Audit.Request;
import org.tragus.protocols.rehearsal.Audit.Row;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.task.Task;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.auditory.CueDifference;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.modify.interaural.ModelledItd;
import org.tragus.stimuli.modify.interaural.SwapEars;
import org.tragus.stimuli.modify.interaural.Symmetric;
import org.tragus.stimuli.render.RenderedInterval;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Silence;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;

/** Compares the measurements of an {@link Audit} with what the protocol asks for, and words a flag for each mismatch. */
final class AuditChecks {
    private static final double ITD_TOLERANCE_SECONDS = 0.5e-6;
    private static final double ILD_TOLERANCE_DB = 0.05;
    private static final double SYMMETRY_TOLERANCE = 1e-6;
    private static final double AUDIBLE_LEVEL_DB = 0.5;
    private static final double AUDIBLE_ONSET_SECONDS = 0.002;
    private static final double AUDIBLE_ITD_SECONDS = 10e-6;

    /**
     * The ear follows a waveform's fine structure up to about this frequency, so the ITD below it is checked
     * separately.
     */
    static final double FINE_STRUCTURE_HZ = 1500;

    /** A parameter whose value in the target replaces that of the reference, instead of being added to it. */
    private record Parameter(String name, Unit unit, double period, ToDoubleFunction<Stimulus> value) {}

    private static final List<Parameter> SIGNED_PARAMETERS = List.of(
            new Parameter(
                    "azimuth",
                    Unit.DEGREES,
                    360,
                    stimulus -> StrictMath.IEEEremainder(stimulus.direction().azimuthDeg(), 360)),
            new Parameter(
                    "elevation",
                    Unit.DEGREES,
                    Double.POSITIVE_INFINITY,
                    stimulus -> stimulus.direction().elevationDeg()),
            new Parameter("gain", Unit.DECIBELS, Double.POSITIVE_INFINITY, Stimulus::gainDb));

    private AuditChecks() {}

    static Optional<Request> requestedChange(Stimulus reference, Stimulus target) {
        if (!new Stimulus(
                        target.sound(),
                        target.hrtf(),
                        target.direction(),
                        reference.gainDb(),
                        reference.modifications())
                .equals(reference)) {
            return Optional.empty();
        }
        return addedModifications(reference, target).stream().allMatch(AuditChecks::isInteraural)
                ? Optional.of(interauralPart(reference, target))
                : Optional.empty();
    }

    private static List<Modification> addedModifications(Stimulus reference, Stimulus target) {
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

    /** Sums the changes that the target's interaural modifications ask for, and ignores its other modifications. */
    private static Request interauralPart(Stimulus reference, Stimulus target) {
        Hrtf before = reference.modifiedHrtf();
        double itd = 0;
        double ild = 0;
        for (Modification change : addedModifications(reference, target)) {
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

    /** The delivered minus the requested change of ITD. A tone's ITD is defined only within one period. */
    private static double itdErrorSeconds(Row row, Request requested, Stimulus target) {
        double period = target.sound().waveform() instanceof Tone tone ? 1 / tone.frequencyHz() : 1;
        return StrictMath.IEEEremainder(row.delivered().itdSeconds() - requested.itdSeconds(), period);
    }

    static List<String> deliveryErrors(Row row, Stimulus target) {
        CueDifference delivered = row.delivered();
        List<String> flags = new ArrayList<>();
        row.requested().ifPresent(requested -> {
            if (Math.abs(itdErrorSeconds(row, requested, target)) > ITD_TOLERANCE_SECONDS) {
                flags.add(Numbers.fill(
                        "an ITD change of {} us was asked for, and {} us is delivered",
                        requested.itdSeconds() * 1e6,
                        delivered.itdSeconds() * 1e6));
            }
            if (Math.abs(delivered.ildDb() - requested.ildDb()) > ILD_TOLERANCE_DB) {
                flags.add(Numbers.fill(
                        "an ILD change of {} dB was asked for, and {} dB is delivered",
                        requested.ildDb(),
                        delivered.ildDb()));
            }
        });
        return flags;
    }

    static List<String> unintendedCues(
            Row row, Stimulus reference, Stimulus target, Condition condition, DoubleSupplier lowItdSeconds) {
        Task task = condition.task();
        if (reference.sound().waveform() instanceof Silence
                || !task.hasTarget()
                || task.runDesign().adjusted().isPresent()) {
            return List.of();
        }
        CueDifference delivered = row.delivered();
        List<String> flags = new ArrayList<>(unintendedInterauralCues(row, reference, target, lowItdSeconds));
        double unintendedDb = delivered.levelDb() - (target.gainDb() - reference.gainDb());
        double roveDb = task.paradigm().stimulusUse().roveDb();
        // Roving over ten times a level difference leaves it worth about 60 % correct in two intervals (Green 1988).
        if (Math.abs(unintendedDb) > Math.max(AUDIBLE_LEVEL_DB, roveDb / 10)) {
            flags.add(Numbers.fill(
                    "the target's level differs by {} dB, which could be a cue; rove can hide it",
                    Math.rint(unintendedDb * 100) / 100));
        }
        if (delivered.lengthSeconds() != 0 && !isVaried(condition, Sound::seconds)) {
            flags.add(Numbers.fill(
                    "the target's length differs by {} ms, which is a cue", delivered.lengthSeconds() * 1000));
        }
        if (Math.abs(delivered.onsetSeconds()) > AUDIBLE_ONSET_SECONDS && !isVaried(condition, Sound::rampSeconds)) {
            flags.add(Numbers.fill(
                    "the target's onset differs by {} ms, which could be a cue", delivered.onsetSeconds() * 1000));
        }
        return flags;
    }

    /** Whether the procedure varies this difference between target and reference, which is then no unintended cue. */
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
    private static List<String> unintendedInterauralCues(
            Row row, Stimulus reference, Stimulus target, DoubleSupplier lowItdSeconds) {
        if (row.requested().isPresent()
                || !target.direction().equals(reference.direction())
                || !target.hrtf().equals(reference.hrtf())
                || addedModifications(reference, target).stream()
                        .anyMatch(change -> change instanceof SwapEars
                                || change instanceof Symmetric
                                || change instanceof ModelledItd)) {
            return List.of();
        }
        Request requested = interauralPart(reference, target);
        double itdSeconds = itdErrorSeconds(row, requested, target);
        double ildDb = row.delivered().ildDb() - requested.ildDb();
        List<String> flags = new ArrayList<>();
        // The ITD is measured by comparing two spectra, which needs the same sound in both.
        if (target.sound().equals(reference.sound()) && Math.abs(itdSeconds) > AUDIBLE_ITD_SECONDS) {
            flags.add(Numbers.fill(
                    "the target's ITD differs by {} us that no key asks for, which could be a cue",
                    Math.rint(itdSeconds * 1e6)));
        } else if (target.sound().equals(reference.sound()) && !(target.sound().waveform() instanceof Tone)) {
            double lowSeconds = lowItdSeconds.getAsDouble() - requested.itdSeconds();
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
     * The task type "direction" flips the sign of the whole value. That gives equal steps to either side of the
     * reference only if the value is an offset, or the reference's own value is zero.
     */
    static List<String> asymmetricSteps(Condition condition, double value, Stimulus reference, Stimulus target) {
        if (!condition.task().usesBothSigns() || value >= 0) {
            return List.of();
        }
        Stimulus positive = condition.stimuli().of(Role.TARGET, -value);
        List<String> flags = new ArrayList<>();
        for (Parameter parameter : SIGNED_PARAMETERS) {
            double centre = parameter.value().applyAsDouble(reference);
            double down = parameter.value().applyAsDouble(target);
            double up = parameter.value().applyAsDouble(positive);
            if (down != up
                    && Math.abs(StrictMath.IEEEremainder(down + up - 2 * centre, parameter.period()))
                            > SYMMETRY_TOLERANCE) {
                flags.add(Numbers.fill(
                        "the sign flips the whole {}, so the target is at {} or {} against a reference at {};"
                                + " these are not equal steps to either side",
                        parameter.name(),
                        new Quantity(up, parameter.unit()),
                        new Quantity(down, parameter.unit()),
                        new Quantity(centre, parameter.unit())));
            }
        }
        return flags;
    }

    static Optional<String> ineffectiveSteps(
            Condition condition, ProcedureSettings procedure, Function<Stimulus, RenderedInterval> render) {
        List<Double> values = procedure.finestSteps();
        List<String> hashes = values.stream()
                .map(value -> render.apply(condition.stimuli().of(Role.TARGET, value))
                        .audio()
                        .sha256())
                .toList();
        int[] ineffective = IntStream.range(1, values.size())
                .filter(i -> hashes.get(i).equals(hashes.get(i - 1)))
                .toArray();
        return IntStream.of(ineffective)
                .boxed()
                .findFirst()
                .map(first -> Numbers.fill(
                        "{} of {} of the procedure's finest steps change nothing, such as the one from {} to {}",
                        ineffective.length,
                        values.size() - 1,
                        procedure.variable().quantity(values.get(first - 1)),
                        procedure.variable().quantity(values.get(first))));
    }
}
