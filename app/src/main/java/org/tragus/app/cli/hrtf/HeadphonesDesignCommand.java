package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.Flags;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.headphone.HeadphoneFilter;
import org.tragus.stimuli.headphone.HeadphoneText;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        description = "Design a minimum-phase equalization filter from repeated placements.",
        footer = "%nExample: tragus headphones design S01-placement*.wav -o S01-filter.wav")
public final class HeadphonesDesignCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "SimpleHeadphoneIR SOFA files, stereo WAV impulse responses, tables of levels, or folders of them."
                            + " An equalizer's text is written as WAV unchanged.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--method", paramLabel = "METHOD", description = "mean-plus-2sd (the default) or regularized.")
    Equalization.@Nullable Inversion method;

    @Option(
            names = "--max-boost",
            paramLabel = "DB",
            description = "The most that any frequency is raised (default: 18 dB).")
    @Nullable
    String maxBoost;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The WAV file to write.")
    Path output = Path.of("");

    public HeadphonesDesignCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (files.size() == 1 && HeadphoneText.isFilter(files.get(0))) {
            convert(files.get(0));
            return;
        }
        Equalization equalization = new Equalization(
                method == null ? Equalization.DEFAULT.method() : method,
                maxBoost == null
                        ? Equalization.DEFAULT.maxBoostDb()
                        : Flags.quantity("--max-boost", maxBoost, Unit.DECIBELS));
        Placements placements = Placements.read(files);
        HeadphoneFilter filter = equalization.design(placements);
        filter.warnings().forEach(terminal::warn);
        OutputFile.write(
                output,
                files.stream().flatMap(path -> Placements.files(path).stream()).toList(),
                filter::write);
        terminal.say(Numbers.fill(
                "Wrote {}: {} taps at {} Hz, by {} from {}.",
                output,
                filter.taps().frames(),
                placements.sampleRateHz(),
                Words.of(equalization.method()),
                Numbers.count(placements.responses().size(), "placement")));
    }

    private void convert(Path text) {
        BadInputException.require(
                method == null && maxBoost == null,
                "{} is a finished filter; --method and --max-boost belong to measurements",
                text);
        HeadphoneFilter filter = HeadphoneFilter.read(text);
        filter.warnings().forEach(terminal::warn);
        OutputFile.write(output, HeadphoneText.withIncluded(text), filter::write);
        terminal.say(Numbers.fill(
                "Wrote {}: {} taps at {} Hz. {} is a finished filter, so it was not inverted.",
                output,
                filter.taps().frames(),
                filter.taps().sampleRateHz(),
                text));
    }
}
