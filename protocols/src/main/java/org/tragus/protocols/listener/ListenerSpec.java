package org.tragus.protocols.listener;

import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Method;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.task.Task;
import org.tragus.stimuli.input.BadInputException;

/** A simulated listener as {@code --listener} names it. */
public final class ListenerSpec {
    private final String text;
    private final SimulatedListener.Model model;

    private ListenerSpec(String text, SimulatedListener.Model model) {
        this.text = text;
        this.model = model;
    }

    /** Reads {@code psychometric[:settings]}, {@code script:digits} or {@code random}, and tries it on the protocol. */
    public static ListenerSpec parse(String text, Protocol protocol) {
        String[] parts = text.split(":", 2);
        String settings = parts.length == 2 ? parts[1] : "";
        try {
            SimulatedListener.Model model = switch (parts[0]) {
                case "psychometric" -> suited(Psychometric.parse(settings), protocol);
                case "script" -> new Script(settings);
                case "random" -> {
                    BadInputException.require(settings.isEmpty(), "random takes no settings");
                    yield trial -> trial.task().paradigm().guessRate();
                }
                default ->
                    throw new BadInputException(
                            "the listeners are psychometric[:threshold=40us,slope=3,lapse=0.02], script:110100 and random");
            };
            return new ListenerSpec(text, model);
        } catch (BadInputException e) {
            throw new BadInputException("--listener " + text + ": " + e.getMessage(), e);
        }
    }

    public String text() {
        return text;
    }

    public Listener listener(long seed) {
        return new SimulatedListener(model, seed);
    }

    private static Psychometric suited(Psychometric model, Protocol protocol) {
        for (Block block : protocol.blocks()) {
            for (Condition condition : block.preview()) {
                if (condition.task() instanceof Task.Choice task) {
                    Method method = condition.tracking().orElseThrow().method();
                    model.chance(
                            method,
                            task.paradigm().guessRate(),
                            method.variable().start());
                }
            }
        }
        return model;
    }
}
