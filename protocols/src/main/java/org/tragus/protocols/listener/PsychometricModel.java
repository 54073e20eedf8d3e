package org.tragus.protocols.listener;

import java.util.Optional;
import java.util.function.IntFunction;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.AdjustedVariable;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.SimulatedSubject;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.protocols.unit.Dimension;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.render.RenderedTrial;

/**
 * Answers from a Weibull function that passes through the procedure's aim at the threshold. Without a procedure it
 * answers near the truth.
 */
record PsychometricModel(
        Optional<Quantity> threshold, double slope, double lapse, double spreadDeg, Optional<String> favourite)
        implements SimulatedListener.Model {
    private static final Quantity DEFAULT_ITD = new Quantity(40, Unit.MICROSECONDS);
    private static final double PROBABILITY_WITHOUT_PROCEDURE = 0.9;
    private static final double RATING_SD = 4;
    private static final double ANCHOR_HZ_PER_POINT = 200;
    private static final double SETTING_SD_OF_RANGE = 0.02;

    /** Reads settings such as {@code threshold=40us,slope=3,lapse=0.02}. */
    static PsychometricModel parse(String text) {
        ListenerSettings settings = new ListenerSettings(text, "threshold", "slope", "lapse", "spread", "prefers");
        PsychometricModel model = new PsychometricModel(
                settings.text("threshold").map(Quantity::parse),
                settings.number("slope", Unit.NONE, 3),
                settings.number("lapse", Unit.NONE, 0.02),
                settings.number("spread", Unit.DEGREES, 5),
                settings.text("prefers"));
        BadInputException.require(model.slope > 0, "the slope must be above zero");
        BadInputException.require(model.lapse >= 0 && model.lapse < 1, "the lapse rate must be at least 0 and below 1");
        return model;
    }

    @Override
    public SimulatedSubject subject(Trial next, IntFunction<RenderedTrial> heard, RandomStream draws) {
        return new GuessingSubject(next, draws) {
            @Override
            double probabilityCorrect() {
                double guessRate = super.probabilityCorrect();
                return trial.step()
                        .map(step -> probabilityAt(step.procedure(), guessRate, step.value()))
                        .orElse(PROBABILITY_WITHOUT_PROCEDURE);
            }

            @Override
            public Direction locate(boolean inHorizontalPlane) {
                Direction source = trial.target().orElseThrow();
                return Rotation.of(source.azimuthDeg(), source.elevationDeg(), 0)
                        .times(Rotation.of(spreadDeg * random.nextGaussian(), spreadDeg * random.nextGaussian(), 0))
                        .facing();
            }

            @Override
            public double quality(int option) {
                return opinionOf(trial.stimuli().options().get(option)) + RATING_SD * random.nextGaussian();
            }

            @Override
            public int adjust(AdjustedVariable control) {
                double step = control.stepNearest(thresholdOf(control.variable()))
                        + SETTING_SD_OF_RANGE * control.steps() * random.nextGaussian();
                return (int) Math.max(0, Math.min(control.steps(), Math.round(step)));
            }
        };
    }

    /** An ordinary level gets from 30 to 80 by its name alone, so that all simulated listeners agree. */
    private double opinionOf(TrialStimuli.Option option) {
        if (option.kind() == ResponseItem.Kind.HIDDEN_REFERENCE) {
            return SimulatedSubject.MAX_QUALITY + RATING_SD;
        }
        if (option.kind() == ResponseItem.Kind.ANCHOR) {
            return option.clip().intervals().get(0).modifications().stream()
                    .filter(LowPass.class::isInstance)
                    .mapToDouble(filter -> ((LowPass) filter).cutoffHz() / ANCHOR_HZ_PER_POINT)
                    .min()
                    .orElseThrow();
        }
        return favourite.equals(Optional.of(option.label()))
                ? SimulatedSubject.MAX_QUALITY
                : 30 + 50 * RandomStream.of(0, option.label()).nextDouble();
    }

    double probabilityAt(ProcedureSettings procedure, double guess, double value) {
        PsychometricFunction function = PsychometricFunction.weibull(slope, lapse, guess);
        // A procedure that aims at chance has no threshold to find; the function's midpoint stands in for one.
        double aim = procedure.targetProportion() > guess + 1e-9
                ? procedure.targetProportion()
                : (guess + function.ceiling()) / 2;
        return function.probability(
                procedure.variable().decadesEasier(value, thresholdOf(procedure.variable())) + function.inverse(aim));
    }

    double thresholdOf(Variable variable) {
        if (threshold.isPresent()) {
            double value = threshold.get().in(variable.unit());
            BadInputException.require(value > 0 || variable.min() < 0, "the threshold must be above zero");
            return value;
        }
        boolean likeAnItd =
                variable.unit().dimension() == Dimension.TIME && !variable.atBound(DEFAULT_ITD.in(variable.unit()));
        return likeAnItd ? DEFAULT_ITD.in(variable.unit()) : variable.start();
    }
}
