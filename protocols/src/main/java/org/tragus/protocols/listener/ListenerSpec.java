package org.tragus.protocols.listener;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.tragus.protocols.acoustic.Localizer;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.render.Renderer;

/** A simulated listener as {@code --listener} names it. */
public final class ListenerSpec {
    private final String text;
    private final LongFunction<SimulatedListener.Model> modelForSeed;
    private final Optional<PsychometricModel> psychometric;

    private ListenerSpec(
            String text, LongFunction<SimulatedListener.Model> modelForSeed, Optional<PsychometricModel> psychometric) {
        this.text = text;
        this.modelForSeed = modelForSeed;
        this.psychometric = psychometric;
    }

    /** Reads the text, and checks that the listener suits the protocol. */
    public static ListenerSpec parse(String text, Protocol protocol) {
        return read(text, protocol, warning -> {});
    }

    /** {@code warnings} is told of anything that was left out or assumed in reading the listener's own HRTF. */
    public static ListenerSpec read(String text, Protocol protocol, Consumer<String> warnings) {
        String[] parts = text.split(":", 2);
        String settings = parts.length == 2 ? parts[1] : "";
        return BadInputException.naming("--listener " + text, () -> switch (parts[0]) {
            case "psychometric" -> {
                PsychometricModel model = checkedAgainst(PsychometricModel.parse(settings), protocol);
                yield new ListenerSpec(text, seed -> model, Optional.of(model));
            }
            case "script" -> of(text, new AnswerScript(settings));
            case "random" -> {
                BadInputException.require(settings.isEmpty(), "random takes no settings");
                yield of(text, (trial, heard, random) -> new GuessingSubject(trial, random));
            }
            case "acoustic" -> acoustic(text, new ListenerSettings(settings, "hrtf", "noise"), protocol, warnings);
            default ->
                throw new BadInputException(
                        "the listeners are psychometric[:threshold=40us,slope=3,lapse=0.02], acoustic[:hrtf=FILE,noise=1], script:110100 and random");
        });
    }

    public String text() {
        return text;
    }

    public Listener listener(long seed) {
        return new SimulatedListener(modelForSeed.apply(seed), seed);
    }

    /** The threshold that the listener was given, which a rehearsal's estimates should find. */
    public Optional<Double> threshold(Variable variable) {
        return psychometric.map(model -> model.thresholdOf(variable));
    }

    private static ListenerSpec of(String text, SimulatedListener.Model model) {
        return new ListenerSpec(text, seed -> model, Optional.empty());
    }

    /** The listener's own HRTF is the one named, or else the protocol's parameter hrtf, or else the last block's. */
    private static ListenerSpec acoustic(
            String text, ListenerSettings settings, Protocol protocol, Consumer<String> warnings) {
        double noise = settings.number("noise", Unit.NONE, 1);
        BadInputException.require(noise > 0, "the noise must be above zero");
        Condition last = protocol.blocks().stream()
                .reduce((earlier, later) -> later.task().isSilent() ? earlier : later)
                .orElseThrow()
                .preview()
                .get(0);
        Hrtf own = settings.text("hrtf")
                .or(() -> Optional.ofNullable(protocol.provenance().parameters().get("hrtf")))
                .map(name -> {
                    HrtfSource source = HrtfSource.open(name, protocol.audio().sampleRateHz());
                    if (!protocol.provenance().inputs().containsKey(name)) {
                        source.warnings().forEach(warnings);
                    }
                    return source.hrtf();
                })
                .orElseGet(() -> last.stimuli().of(Role.REFERENCE, last.start()).hrtf());
        Map<Hrtf, Localizer> learnt = new ConcurrentHashMap<>();
        return new ListenerSpec(
                text,
                seed -> {
                    Renderer renderer = protocol.audio().renderer(seed);
                    return (trial, heard, random) -> new AcousticSubject(
                            () -> learnt.computeIfAbsent(own, Localizer::new), noise, renderer, trial, heard, random);
                },
                Optional.empty());
    }

    private static PsychometricModel checkedAgainst(PsychometricModel model, Protocol protocol) {
        protocol.blocks().stream()
                .flatMap(block -> block.preview().stream())
                .filter(condition ->
                        condition.variable().map(model::thresholdOf).isPresent())
                .forEach(condition -> condition
                        .schedule()
                        .ifPresent(schedule -> model.probabilityAt(
                                schedule.method(),
                                condition.task().scorer().orElseThrow().guessRate(),
                                condition.start())));
        return model;
    }
}
