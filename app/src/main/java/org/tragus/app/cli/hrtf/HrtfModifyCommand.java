package org.tragus.app.cli.hrtf;

import org.tragus.app.cli.terminal.Terminal;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.render.HrtfSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "modify",
        description = "Write an HRTF as SOFA, or as a WAV file for SSR, after any modifications.",
        footer = "%nExample: tragus hrtf modify S01.sofa --modify diffuse-field --modify truncate=5ms -o out.sofa")
public final class HrtfModifyCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    HrtfArgument source = new HrtfArgument();

    @Mixin
    SofaOutput output = new SofaOutput();

    public HrtfModifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        HrtfSource original = HrtfArgument.open(source.name, terminal);
        Hrtf hrtf = source.modified(original, terminal);
        String historyEntry = "Tragus, from SHA-256 " + original.sha256() + selectionSuffix(source.name) + ": "
                + (source.modifications.isEmpty() ? "unmodified" : String.join("; ", source.modifications));
        output.write(hrtf, original.description(), historyEntry, source.files(), terminal);
    }

    /** Returns a suffix such as #distance=1m. The history needs it, since the hash covers the whole file. */
    private static String selectionSuffix(String name) {
        return HrtfSource.shortName(name).replaceFirst("^[^#]*", "");
    }
}
