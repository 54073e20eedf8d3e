package org.tragus.app.cli.device;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.cli.terminal.TextTable;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.equipment.Calibrations;
import org.tragus.app.workflow.Calibrator;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        description =
                "Play a signal to each ear, and keep what a sound level meter reads, so that levels can be given in dB SPL.",
        footer = "%nExample: tragus calibrate --name booth-1 --headphones \"HD 650, knob at 12\"")
public final class CalibrateCommand implements Runnable {

    private final Terminal terminal;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The profile's name; one of the same name is replaced.")
    @Nullable
    String name;

    @Option(names = "--headphones", paramLabel = "TEXT", description = "The headphones, and the amplifier's setting.")
    @Nullable
    String headphones;

    @Option(names = "--audio", paramLabel = "DEVICE", description = "Part of a name from \"tragus devices\".")
    String audio = AudioOutputs.DEFAULT;

    @Option(names = "--level", paramLabel = "DBFS", description = "Of the 1 kHz tone (default: -30 dBFS).")
    String level = "-30";

    @Option(names = "--list", description = "List this machine's calibrations and its ceilings.")
    boolean list;

    @Option(
            names = "--retire",
            paramLabel = "NAME",
            description = "Take a calibration out of use, so that it no longer limits its device.")
    @Nullable
    String retired;

    public CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (list) {
            list();
            return;
        }
        if (retired != null) {
            terminal.say(Numbers.fill(
                    "The calibration \"{}\" no longer sets a level or a ceiling. Its file is now {}.",
                    retired,
                    terminal.settings().calibrations().retire(retired)));
            list();
            return;
        }
        double levelDbfs = Flags.quantity("--level", level, Unit.DBFS);
        try (Calibrator calibrator = new Calibrator(terminal.settings(), audio, levelDbfs, terminal)) {
            Calibrator.confirmationQuestion(terminal.settings(), audio, levelDbfs)
                    .ifPresent(question -> BadInputException.require(
                            terminal.ask(question + " Type yes to go on:").equalsIgnoreCase("yes"),
                            "Nothing was played. --level sets a lower tone."));
            String profile =
                    Calibrations.requireName(name == null ? terminal.ask("A name for this calibration:") : name);
            String headphoneModel =
                    headphones == null ? terminal.ask("The headphones, and the amplifier's setting:") : headphones;
            terminal.say(
                    "Nobody should wear the headphones. Set the amplifier as it will stay, and the meter to Z weighting.");
            calibrator.save(profile, headphoneModel, reading(calibrator, true), reading(calibrator, false));
        }
    }

    private double reading(Calibrator calibrator, boolean left) {
        String side = left ? "left" : "right";
        terminal.ask("Put the " + side + " earphone on the coupler, and press Enter to start the tone.");
        CompletableFuture<Double> reading = CompletableFuture.supplyAsync(() -> askForLevel(side), task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
        calibrator.play(left, () -> !reading.isDone());
        try {
            return reading.join();
        } catch (CompletionException e) {
            throw new BadInputException("the input ended before a reading was given; nothing was saved", e);
        }
    }

    private double askForLevel(String side) {
        while (true) {
            OptionalDouble reading =
                    Calibrator.parseReading(terminal.ask("The meter's reading on the " + side + ", in dB SPL:"));
            if (reading.isPresent()) {
                return reading.getAsDouble();
            }
            terminal.say("That must be a number from 20 to 140, such as 74.5.");
        }
    }

    private void list() {
        TextTable table = new TextTable("name", "date", "device", "headphones", "left dB SPL at 0 dBFS", "right");
        terminal.settings()
                .calibrations()
                .all()
                .forEach(calibration -> table.add(
                        calibration.name(),
                        calibration.date(),
                        calibration.device(),
                        calibration.headphones(),
                        TextTable.fixed(calibration.leftDbSpl(), 1),
                        TextTable.fixed(calibration.rightDbSpl(), 1)));
        table.print(terminal);
        Rig rig = terminal.settings().rig(Optional.empty(), Optional.of(audio));
        terminal.print(Numbers.fill(
                "In use: {}. The ceilings are {} over 125 ms, and {} for peaks. The settings are in {}.",
                rig.calibration().map(Calibration::name).orElse("no calibration"),
                rig.inWords(rig.levelDbfs()),
                rig.inWords(rig.peakDbfs()),
                terminal.settings().folder()));
    }
}
