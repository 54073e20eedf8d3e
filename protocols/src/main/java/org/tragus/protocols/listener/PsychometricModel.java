package org.tragus.protocols.listener;

import java.util.Optional;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.AdjustmentTrial;
import org.tragus.protocols.session.RatingTrial;
import org.tragus.protocols.session.ResponseItem;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.task.Adjustment;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.unit.Dimension;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.filter.LowPass;

/**
 * Answers from a Weibull function that passes through the procedure's aim at the threshold. Without a procedure it
 * answers near the truth.
 */
record PsychometricModel(
        Optional<Quantity> threshold, double slope, double lapse, double spreadDeg, Optional<String> favourite)
        implements SimulatedListener.Model {
    private static final Quantity USUAL_ITD = new Quantity(40, Unit.MICROSECONDS);
    private static final double PLAIN_CHANCE = 0.9;
    private static final double RATING_SD = 4;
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
    public double chance(Trial.Choice trial) {
        return trial.step()
                .map(step -> chance(step.method(), trial.task().paradigm().guessRate(), step.value()))
                .orElse(PLAIN_CHANCE);
    }

    @Override
    public Direction point(Trial.Pointing trial, RandomStream random) {
        Direction truth = trial.direction();
        return Rotation.of(truth.azimuthDeg(), truth.elevationDeg(), 0)
                .times(Rotation.of(spreadDeg * random.nextGaussian(), spreadDeg * random.nextGaussian(), 0))
                .facing();
    }

    @Override
    public double judge(Trial trial, int option, RandomStream random) {
        Trial.Alternative judged = trial.options().get(option);
        ResponseItem.Kind kind =
                trial instanceof RatingTrial rating ? rating.kinds().get(option) : ResponseItem.Kind.OPTION;
        double opinion = switch (kind) {
            case HIDDEN_REFERENCE -> Rating.TOP + RATING_SD;
            case ANCHOR ->
                judged.clip().intervals().get(0).modifications().stream()
                        .filter(LowPass.class::isInstance)
                        .mapToDouble(filter -> ((LowPass) filter).cutoffHz() / 200)
                        .min()
                        .orElseThrow();
            default ->
                favourite.filter(judged.label()::equals).isPresent() ? Rating.TOP : SimulatedRatings.of(judged.label());
        };
        return opinion + RATING_SD * random.nextGaussian();
    }

    @Override
    public int adjust(AdjustmentTrial trial, RandomStream random) {
        Adjustment task = trial.task();
        double step = task.stepNearest(thresholdOf(task.variable()))
                + SETTING_SD_OF_RANGE * task.steps() * random.nextGaussian();
        return (int) Math.max(0, Math.min(task.steps(), Math.round(step)));
    }

    double chance(ProcedureSettings method, double guess, double value) {
        PsychometricFunction function = PsychometricFunction.weibull(slope, lapse, guess);
        // A procedure that aims at chance has no threshold to find; the function's midpoint stands in for one.
        double aim =
                method.targetProportion() > guess + 1e-9 ? method.targetProportion() : (guess + function.ceiling()) / 2;
        return function.probability(
                method.variable().decadesEasier(value, thresholdOf(method.variable())) + function.inverse(aim));
    }

    double thresholdOf(Variable variable) {
        if (threshold.isPresent()) {
            double value = threshold.get().in(variable.unit());
            BadInputException.require(value > 0 || variable.min() < 0, "the threshold must be above zero");
            return value;
        }
        boolean likeAnItd =
                variable.unit().dimension() == Dimension.TIME && !variable.atBound(USUAL_ITD.in(variable.unit()));
        return likeAnItd ? USUAL_ITD.in(variable.unit()) : variable.start();
    }
}
