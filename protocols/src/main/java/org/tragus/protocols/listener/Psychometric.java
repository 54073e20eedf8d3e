package org.tragus.protocols.listener;

import java.util.Optional;
import org.tragus.protocols.procedure.Method;
import org.tragus.protocols.procedure.PsychometricFunction;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Trial;
import org.tragus.protocols.unit.Dimension;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;

/** Answers from a Weibull function that passes through the procedure's aim at the threshold. */
record Psychometric(Optional<Quantity> threshold, double slope, double lapse) implements SimulatedListener.Model {
    private static final Quantity USUAL_ITD = new Quantity(40, Unit.MICROSECONDS);

    /** Reads settings such as {@code threshold=40us,slope=3,lapse=0.02}. */
    static Psychometric parse(String settings) {
        Optional<Quantity> threshold = Optional.empty();
        double slope = 3;
        double lapse = 0.02;
        for (String setting : settings.isBlank() ? new String[0] : settings.split(",", -1)) {
            String[] parts = setting.split("=", 2);
            BadInputException.require(parts.length == 2, "\"{}\" is not of the form key=value", setting);
            Quantity value = Quantity.parse(parts[1]);
            switch (parts[0].strip()) {
                case "threshold" -> threshold = Optional.of(value);
                case "slope" -> slope = value.in(Unit.NONE);
                case "lapse" -> lapse = value.in(Unit.NONE);
                default ->
                    throw new BadInputException(
                            "there is no setting \"" + parts[0] + "\"; use threshold, slope or lapse");
            }
        }
        BadInputException.require(slope > 0, "the slope must be above zero");
        BadInputException.require(lapse >= 0 && lapse < 1, "the lapse rate must be at least 0 and below 1");
        return new Psychometric(threshold, slope, lapse);
    }

    @Override
    public double chance(Trial.Choice trial) {
        return chance(trial.method(), trial.task().paradigm().guessRate(), trial.value());
    }

    double chance(Method method, double guess, double value) {
        PsychometricFunction function = PsychometricFunction.weibull(slope, lapse, guess);
        // A procedure that aims at chance has no threshold to find; the function's midpoint stands in for one.
        double aim = method.aim() > guess + 1e-9 ? method.aim() : (guess + function.ceiling()) / 2;
        return function.probability(
                method.variable().decadesEasier(value, thresholdOf(method.variable())) + function.where(aim));
    }

    private double thresholdOf(Variable variable) {
        if (threshold.isPresent()) {
            double value = threshold.get().in(variable.unit());
            BadInputException.require(value > 0 || variable.isLevel(), "the threshold must be above zero");
            return value;
        }
        boolean likeAnItd =
                variable.unit().dimension() == Dimension.TIME && !variable.atBound(USUAL_ITD.in(variable.unit()));
        return likeAnItd ? USUAL_ITD.in(variable.unit()) : variable.start();
    }
}
