package org.tragus.app.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.tragus.hardware.audio.OutputDevice;
import picocli.CommandLine.Command;

@Command(name = "devices", description = "List the sound devices that --audio can name, the default first.")
record DevicesCommand(Terminal terminal) implements Runnable {
    @Override
    public void run() {
        List<OutputDevice> devices = OutputDevice.all();
        if (devices.isEmpty()) {
            terminal.say("There is no sound card. A session can still be simulated with \"tragus run --listener\".");
        }
        for (OutputDevice device : devices) {
            String bits = device.bits().stream().sorted().map(String::valueOf).collect(Collectors.joining(", "));
            terminal.print(device.name() + "\t" + (bits.isEmpty() ? "no usable stereo format" : bits + " bits") + "\t"
                    + device.description());
        }
    }
}
