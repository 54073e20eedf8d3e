package org.tragus.app.cli.hrtf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.format.ModificationTable;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.HrtfSource;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HRTF that a command works on, with its modifications. */
final class HrtfArgument {
    /** The sample rate for an HRTF that has none of its own. */
    static final int FALLBACK_RATE_HZ = 48_000;

    static final String HELP =
            "A SOFA, CIPIC, SSR or HeSuVi file, a folder of WAV files, builtin:kemar or builtin:sphere."
                    + " FILE#emitter=2,listener=1,distance=0.5m chooses within a file.";

    @Parameters(index = "0", paramLabel = "HRTF", description = HELP)
    String name = "";

    @Option(
            names = "--modify",
            paramLabel = "NAME=VALUE",
            description = "A modification; repeat it for more, in order.")
    List<String> modifications = new ArrayList<>();

    static HrtfSource open(String name, Terminal terminal) {
        HrtfSource source = HrtfSource.open(name, FALLBACK_RATE_HZ);
        source.warnings().forEach(terminal::warn);
        if (source.hrtf().earsReversed()) {
            terminal.warn(source.reversalNotice());
        }
        return source;
    }

    Hrtf modified(HrtfSource source, Terminal terminal) {
        return Modification.applyAll(ModificationTable.parse(modifications, terminal::warn), source.hrtf());
    }

    Hrtf read(Terminal terminal) {
        return modified(open(name, terminal), terminal);
    }

    List<Path> files() {
        return HrtfSource.files(List.of(name));
    }
}
