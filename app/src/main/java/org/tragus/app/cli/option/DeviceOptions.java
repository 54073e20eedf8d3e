package org.tragus.app.cli.option;

import java.util.Optional;
import org.tragus.app.equipment.Booth;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the sound card and the head tracker. */
public final class DeviceOptions {
    @Option(
            names = "--audio",
            paramLabel = "DEVICE",
            description = "Part of a name from \"tragus devices\", default, or none.")
    public Optional<String> audio = Optional.empty();

    @Option(
            names = "--buffer",
            paramLabel = "SIZE",
            description =
                    "The sound card's buffer, in frames or as a time such as 20ms (default: 4096 frames when the sound follows a head or a hand, else 8192).")
    Optional<String> buffer = Optional.empty();

    @Option(names = "--tracker", paramLabel = "PORT", description = "The head tracker's port, or auto.")
    Optional<String> tracker = Optional.empty();

    @Mixin
    InvertOption inversion = new InvertOption();

    public Booth.Devices get() {
        return new Booth.Devices(
                audio,
                buffer.map(text -> BadInputException.naming("--buffer", () -> Quantity.parse(text))),
                tracker,
                inversion.axes);
    }
}
