package org.tragus.app.cli.device;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.sofa.SofaWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "headphones",
        description = "Measure the headphones on a subject, put on anew each time.",
        footer = {
            "%nExample: tragus measure headphones -o S01-headphones",
            "Then:    tragus run itd-jnd --subject S01 --set headphones=S01-headphones"
        })
public final class MeasureHeadphonesCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    SweepRecorder.Options options = new SweepRecorder.Options();

    @Option(names = "--placements", paramLabel = "N", description = "How many (default: 8).")
    int placements = 8;

    @Option(
            names = "--length",
            paramLabel = "TIME",
            description = "How much of each response to keep (default: 80 ms).")
    String length = "80 ms";

    public MeasureHeadphonesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        BadInputException.require(placements >= 1 && placements <= 99, "--placements must be from 1 to 99");
        double seconds = SweepRecorder.length(length);
        List<String> files = IntStream.rangeClosed(1, placements)
                .mapToObj(i -> String.format(Locale.ROOT, "placement%02d.wav", i))
                .toList();
        try (SweepRecorder recorder = new SweepRecorder(options, files, terminal)) {
            for (int i = 0; i < placements; i++) {
                String prompt = Numbers.fill(
                        "Placement {} of {}: {}",
                        i + 1,
                        placements,
                        i == 0
                                ? "put the headphones on, over the microphones."
                                : "take the headphones off, and reseat them.");
                recorder.save(
                        files.get(i),
                        recorder.take(prompt, SweepRecorder.Channel.BOTH, seconds)
                                .response());
            }
        }
        Placements measured = Placements.read(List.of(options.takes()));
        List<Hrir> responses = measured.responses().stream().map(Hrir::of).toList();
        OutputFile.write(
                options.sofa(),
                List.of(),
                out -> SofaWriter.headphones(responses, "Tragus: measured with sweeps", out));
        terminal.say("Wrote " + options.sofa() + ".");
        Equalization.DEFAULT.design(measured).warnings().forEach(terminal::warn);
    }
}
