package org.tragus.app.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.headphone.HeadphoneFilter;
import org.tragus.stimuli.headphone.HeadphoneText;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.hrtf.Hrir;
import picocli.CommandLine.Option;

/** The headphone equalization of a command that has no protocol. */
public final class HeadphonesOption {
    @Option(
            names = "--headphones",
            paramLabel = "FILE",
            description =
                    "A filter to apply (WAV, or text of AutoEq, Equalizer APO or REW), or measurements to design one from"
                            + " (SOFA, a table of levels, or a folder of placements).")
    public Optional<Path> file = Optional.empty();

    public Optional<Hrir> filter(Terminal terminal) {
        return filter(terminal, HeadphoneText.DEFAULT_RATE_HZ);
    }

    /** An equalizer's text and a table of levels have no sample rate, so their filter is designed at {@code rateHz}. */
    public Optional<Hrir> filter(Terminal terminal, int rateHz) {
        Optional<HeadphoneFilter> filter = file.filter(path -> !path.toString().equals("none"))
                .map(path -> Placements.isSofa(path)
                                || Files.isDirectory(path)
                                || (HeadphoneText.isTextFile(path) && !HeadphoneText.isFilter(path))
                        ? Equalization.DEFAULT.design(Placements.read(List.of(path), rateHz))
                        : HeadphoneFilter.read(path, rateHz));
        filter.ifPresent(found -> found.warnings().forEach(terminal::warn));
        return filter.map(HeadphoneFilter::response);
    }
}
