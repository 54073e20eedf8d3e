package org.tragus.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.tragus.app.subject.Display;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.OutputDevice;
import org.tragus.protocols.session.Player;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** The sound card and the display that a session needs. They are tried before anything is stored. */
final class Booth implements AutoCloseable {
    private static final String NO_AUDIO = "none";
    private static final long TICK_NANOS = 4_000_000;

    private final Optional<AudioOutput> output;
    private final boolean human;
    private final int sampleRateHz;

    private Booth(Optional<AudioOutput> output, boolean human, int sampleRateHz) {
        this.output = output;
        this.human = human;
        this.sampleRateHz = sampleRateHz;
    }

    /** Without a device's name, a person gets the default output and a simulated listener none. */
    static Booth open(Optional<String> device, boolean human, int sampleRateHz) {
        String name = device.orElse(human ? "default" : NO_AUDIO);
        List<String> missing = new ArrayList<>();
        if (human) {
            Display.start().ifPresent(missing::add);
        }
        Optional<OutputDevice> found = name.equalsIgnoreCase(NO_AUDIO) ? Optional.empty() : find(name, missing);
        Optional<AudioOutput> output = Optional.empty();
        try {
            if (missing.isEmpty()) {
                output = found.map(card -> card.open(sampleRateHz));
            }
        } catch (AudioException e) {
            missing.add(String.valueOf(e.getMessage()));
        }
        BadInputException.require(
                missing.isEmpty(),
                "The session cannot start: {}.{}",
                String.join(", and ", missing),
                human
                        ? "\nTo run without a display or sound card, add a simulated listener, such as --listener psychometric"
                        : "");
        return new Booth(output, human, sampleRateHz);
    }

    private static Optional<OutputDevice> find(String name, List<String> missing) {
        List<OutputDevice> all = OutputDevice.all();
        List<OutputDevice> matching =
                name.equalsIgnoreCase("default") ? all.stream().limit(1).toList() : OutputDevice.matching(name);
        if (all.isEmpty()) {
            missing.add("there is no sound card");
        } else if (matching.size() != 1) {
            missing.add(Numbers.fill(
                    "--audio \"{}\" matches {} of the sound devices {}",
                    name,
                    matching.isEmpty() ? "none" : "several",
                    all.stream().map(OutputDevice::name).toList()));
        }
        return matching.size() == 1 ? Optional.of(matching.get(0)) : Optional.empty();
    }

    String audioFormat() {
        return output.map(AudioOutput::description).orElse(NO_AUDIO + ", " + sampleRateHz + " Hz");
    }

    boolean silent() {
        return output.isEmpty();
    }

    Player player() {
        if (output.isPresent()) {
            return (audio, heard) -> output.get().play(audio.left(), audio.right(), heard);
        }
        return human ? Booth::passTime : Player.SILENT;
    }

    @Override
    public void close() {
        output.ifPresent(AudioOutput::close);
    }

    /** Lets the window be tried without sound, at the pace that it will have. */
    private static void passTime(Stereo audio, LongConsumer heard) {
        long started = System.nanoTime();
        long frame = 0;
        while (frame < audio.frames()) {
            LockSupport.parkNanos(TICK_NANOS);
            frame = (long) ((System.nanoTime() - started) / 1e9 * audio.sampleRateHz());
            heard.accept(frame);
        }
    }
}
