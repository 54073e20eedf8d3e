package org.tragus.app.cli.device;

import java.util.List;
import java.util.stream.Collectors;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.hardware.audio.AudioInput;
import org.tragus.hardware.audio.OutputDevice;
import org.tragus.hardware.tracker.HeadTracker;
import picocli.CommandLine.Command;

@Command(
        name = "devices",
        description = "List the sound devices, the default first, and the ports that a head tracker may be on.",
        footer = "%nExample: tragus devices")
public record DevicesCommand(Terminal terminal) implements Runnable {
    @Override
    public void run() {
        List<OutputDevice> devices = OutputDevice.all();
        if (devices.isEmpty()) {
            terminal.say("There is no sound card. A session can still be simulated with \"tragus run --listener\".");
        }
        for (OutputDevice device : devices) {
            String bits = device.bits().stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
            terminal.print(
                    "output  " + device.name() + "  (" + (bits.isEmpty() ? "no usable stereo format" : bits + " bits")
                            + "; " + device.description() + ")");
        }
        AudioInput.names().forEach(name -> terminal.print("input   " + name));
        HeadTracker.ports().forEach(name -> terminal.print("port    " + name));
    }
}
