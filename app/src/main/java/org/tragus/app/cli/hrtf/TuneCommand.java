package org.tragus.app.cli.hrtf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tragus.app.cli.option.CalibrationOption;
import org.tragus.app.cli.option.DeviceOptions;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.option.HeadphonesOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.tune.TuneWindow;
import org.tragus.app.tune.TuningDraft;
import org.tragus.app.tune.TuningInputs;
import org.tragus.app.tune.TuningSession;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description = "Choose and tune HRTFs by ear, in a window, and save the result as SOFA and as a modify list.",
        footer = "%nExample: tragus tune my-sets --sound song.flac --layout stereo -o my-sets/tuned.sofa")
public final class TuneCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "HRTF",
            description = "Sets, or folders of them (default: those of the latest tuning, or else the built-in ones).")
    List<String> hrtfs = new ArrayList<>();

    @Option(
            names = "--sound",
            paramLabel = "SOUND",
            description = "noise, guitar, voice, or a mono, stereo or 5.1 file.")
    Optional<String> sound = Optional.empty();

    @Option(names = "--layout", paramLabel = "LAYOUT", description = "single, stereo or 5.1.")
    Optional<String> layout = Optional.empty();

    @Option(
            names = "--level",
            paramLabel = "DBFS",
            description = "The RMS of the unprocessed sound (default: -35 dBFS).")
    Optional<String> level = Optional.empty();

    @Mixin
    HeadphonesOption headphones = new HeadphonesOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The name that Save offers (default: tuned.sofa).")
    Path output = Path.of("tuned.sofa");

    @Option(
            names = "--draft",
            paramLabel = "FILE",
            description = "Where the tuning is kept between times (default: in the settings folder, by the first set).")
    Optional<Path> draftFile = Optional.empty();

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Mixin
    CalibrationOption calibration = new CalibrationOption();

    public TuneCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        List<String> names = TuningInputs.setNames(hrtfs);
        HrtfSource.files(names)
                .forEach(set -> BadInputException.require(Files.exists(set), "{}: no such file or folder", set));
        Path file = draftFile.orElseGet(() -> TuningDraft.defaultFile(terminal.settings(), names));
        TuningDraft saved = TuningDraft.open(file, names);
        TuningDraft draft = saved.with(layout.map(TuneCommand::layout)
                        .map(saved.tuning()::withLayout)
                        .orElse(saved.tuning()))
                .withSound(sound.map(TuningInputs::soundName).orElse(saved.sound()));
        TuneWindow.Setup setup = new TuneWindow.Setup(
                level.map(text -> Flags.quantity("--level", text, Unit.DBFS)).orElse(TuningSession.DEFAULT_LEVEL_DBFS),
                headphones.filter(terminal),
                file,
                output);
        new TuningSession(
                        draft,
                        setup,
                        devices.get(),
                        calibration.rig(terminal, Optional.of(devices.audio.orElse(AudioOutputs.DEFAULT))))
                .run(terminal);
    }

    private static SpeakerLayout layout(String word) {
        return switch (word) {
            case "single" -> SpeakerLayout.SINGLE;
            case "stereo" -> SpeakerLayout.STEREO;
            case "5.1" -> SpeakerLayout.SURROUND;
            default -> throw new BadInputException("--layout " + word + ": the choices are single, stereo, 5.1");
        };
    }
}
