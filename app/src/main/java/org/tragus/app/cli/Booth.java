package org.tragus.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tragus.app.subject.Display;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.Dropout;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.Spoilt;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.store.Sitting;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.live.BlockSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The display, sound card and tracker that a session needs. They are tried before anything is stored. */
final class Booth implements AutoCloseable {
    private static final String NONE = "none";

    /** What the command line asks for. Without a device, a person gets the default output and a simulation none. */
    static final class Options {
        @Option(
                names = "--audio",
                paramLabel = "DEVICE",
                description = "Part of a name from \"tragus devices\", default, or none.")
        @Nullable
        String audio;

        @Option(
                names = "--buffer",
                paramLabel = "SIZE",
                description =
                        "The sound card's buffer, in frames or as a time such as 20ms (default: 4096 frames with head tracking, else 8192).")
        @Nullable
        String buffer;

        @Option(
                names = "--tracker",
                paramLabel = "PORT",
                description = "The head tracker's port, or auto. Without it the mouse turns the head.")
        @Nullable
        String tracker;

        @Mixin
        TrackerInversion inversion = new TrackerInversion();
    }

    private final boolean human;
    private final Protocol protocol;
    private Optional<AudioOutput> output = Optional.empty();
    private Optional<HeadTracker> tracker = Optional.empty();

    Booth(Options options, boolean human, Protocol protocol, Terminal terminal) {
        this.human = human;
        this.protocol = protocol;
        int bufferFrames = bufferFrames(options.buffer);
        String device = options.audio == null ? (human ? Speakers.DEFAULT : NONE) : options.audio;
        List<String> missing = new ArrayList<>();
        if (human) {
            Display.start().ifPresent(missing::add);
        }
        try {
            if (!device.equalsIgnoreCase(NONE)) {
                output = Optional.of(Speakers.open(
                        device,
                        protocol.audio().sampleRateHz(),
                        bufferFrames,
                        protocol.audio().rig(),
                        terminal));
            }
        } catch (AudioException e) {
            missing.add(String.valueOf(e.getMessage()));
        }
        try {
            BadInputException.require(
                    missing.isEmpty(),
                    "The session cannot start: {}.{}",
                    String.join(", and ", missing),
                    human
                            ? "\nTo run without a display or sound card, add a simulated listener, such as --listener psychometric"
                            : "");
            openTracker(options, terminal);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    Sitting.Equipment equipment() {
        return new Sitting.Equipment(
                output.map(AudioOutput::description)
                        .orElse(NONE + ", " + protocol.audio().sampleRateHz() + " Hz"),
                tracker.map(HeadTracker::description).orElse(human && protocol.usesHead() ? "mouse" : NONE),
                Main.version());
    }

    boolean silent() {
        return output.isEmpty();
    }

    Optional<Head> head() {
        return tracker.map(TrackedHead::new);
    }

    /** What the tracker had to drop so far. */
    Optional<String> trackerCounts() {
        return tracker.map(TrackerCommand::counts);
    }

    Player player() {
        if (output.isEmpty()) {
            return human || tracker.isPresent() ? this::passTime : Player.SILENT;
        }
        return (source, goOn) -> {
            try {
                output.get().play(source::next, goOn);
            } catch (Dropout e) {
                throw new Spoilt(String.valueOf(e.getMessage()));
            }
        };
    }

    @Override
    public void close() {
        tracker.ifPresent(HeadTracker::close);
        output.ifPresent(AudioOutput::close);
    }

    private int bufferFrames(@Nullable String text) {
        int rateHz = protocol.audio().sampleRateHz();
        if (text == null) {
            return Speakers.safeBufferFrames(rateHz) / (protocol.usesHead() ? 2 : 1);
        }
        return Flags.naming("--buffer", () -> {
            Quantity size = Quantity.parse(text);
            double frames = size.unit() == Unit.NONE ? size.value() : size.in(Unit.SECONDS) * rateHz;
            BadInputException.require(
                    frames >= 256 && frames <= rateHz / 2.0, "it must lie between 256 frames and half a second");
            return (int) frames;
        });
    }

    private void openTracker(Options options, Terminal terminal) {
        if (options.tracker == null || options.tracker.equals(NONE)) {
            if (human && protocol.usesHead()) {
                terminal.warn(
                        "there is no --tracker, so the mouse turns the head, and the subject's own movements are not followed");
            }
        } else if (protocol.usesHead()) {
            tracker = Optional.of(HeadTracker.open(options.tracker, options.inversion.axes, sample -> {}));
            terminal.say("Tracker: " + tracker.get().description());
            output.ifPresent(card -> terminal.say(motionToSound(tracker.get(), card)));
        } else {
            terminal.warn("no block has head-tracking, so --tracker is not used");
        }
    }

    private String motionToSound(HeadTracker found, AudioOutput card) {
        double blockMillis = 1000.0 * BlockSource.FRAMES / protocol.audio().sampleRateHz();
        List<Long> parts = DoubleStream.of(
                        found.counts().periodMillis(),
                        found.transferMillis(),
                        blockMillis + 1,
                        1000 * card.bufferSeconds())
                .mapToObj(Math::round)
                .toList();
        return Numbers.fill(
                "From motion to sound, at most {} ms: tracker period {}, transfer {}, rendering {}, output buffer {} (see --buffer);"
                        + " the sensor's own filter and the sound card's driver add to that.",
                parts.stream().mapToLong(part -> part).sum(),
                parts.get(0),
                parts.get(1),
                parts.get(2),
                parts.get(3));
    }

    /** Lets the window or a tracker be tried without sound, at the pace that it will have. */
    private void passTime(BlockSource source, LongPredicate goOn) {
        long started = System.nanoTime();
        Player.SILENT.play(source, frame -> {
            LockSupport.parkNanos(
                    started + frame * 1_000_000_000L / protocol.audio().sampleRateHz() - System.nanoTime());
            return goOn.test(frame);
        });
    }
}
