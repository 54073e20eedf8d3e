package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.OutputFile;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.file.SsrWriter;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.sofa.SofaWriter;
import picocli.CommandLine.Option;

/** The SOFA file that a command writes, or in its place a WAV file for the SoundScape Renderer. */
final class SofaOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The SOFA file to write. A name that ends in .wav gives SSR's 720 channels.")
    Path file = Path.of("");

    void write(Hrtf hrtf, Map<String, String> description, String historyEntry, List<Path> inputs, Terminal terminal) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".wav")) {
            writeSsrWav(hrtf, inputs, terminal);
            return;
        }
        terminal.runWithProgress(
                "Writing",
                progress -> OutputFile.write(
                        file, inputs, out -> SofaWriter.hrtf(hrtf, description, historyEntry, out, progress)));
        terminal.say(Numbers.fill("Wrote {}: {} directions.", file, hrtf.grid().size()));
    }

    private void writeSsrWav(Hrtf hrtf, List<Path> inputs, Terminal terminal) {
        terminal.runWithProgress(
                "Writing", progress -> OutputFile.write(file, inputs, out -> SsrWriter.write(hrtf, out, progress)));
        List<String> cautions = SsrWriter.RING.stream()
                .flatMap(direction -> hrtf.caution(direction).stream())
                .toList();
        if (!cautions.isEmpty()) {
            terminal.warn(
                    Numbers.fill("{} of the 360 directions are rough; for one, {}", cautions.size(), cautions.get(0)));
        }
        terminal.say(Numbers.fill(
                "Wrote {}: 720 channels, a pair for each degree of the horizontal plane, interpolated where none was"
                        + " measured. The form holds no other elevation, and no licence or history.",
                file));
    }
}
