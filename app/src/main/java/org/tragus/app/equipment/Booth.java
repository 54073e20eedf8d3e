package org.tragus.app.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.DropoutException;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.session.Head;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SpoiltTrialException;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.store.Sitting;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.live.BlockSource;

/** The display, sound card and tracker that listening needs. They are tried before anything is stored. */
public final class Booth implements AutoCloseable {
    public static final String NONE = "none";

    /**
     * The devices that were asked for.
     *
     * @param audio without one, a person gets the default output and a simulation none
     * @param buffer in frames, or as a time
     */
    public record Devices(
            Optional<String> audio,
            Optional<Quantity> buffer,
            Optional<String> tracker,
            Set<HeadTracker.Axis> inverted) {
        public Devices withoutTracker() {
            return new Devices(audio, buffer, Optional.empty(), inverted);
        }
    }

    /**
     * What they are needed for.
     *
     * @param live whether the sound follows a head or a hand, so that a long buffer would be noticed
     */
    public record Use(int sampleRateHz, Rig rig, boolean human, boolean usesHead, boolean live) {
        public static Use of(Protocol protocol, boolean human) {
            return new Use(
                    protocol.audio().sampleRateHz(),
                    protocol.audio().rig(),
                    human,
                    protocol.usesHead(),
                    protocol.isLive());
        }
    }

    private final Use use;
    private Optional<AudioOutput> output = Optional.empty();
    private Optional<HeadTracker> tracker = Optional.empty();

    /** {@code noDisplay} is the reason why a person's window cannot open, if there is one. */
    public Booth(Devices devices, Use use, Optional<String> noDisplay, Messages messages) {
        this.use = use;
        int bufferFrames = bufferFrames(devices.buffer());
        String device = devices.audio().orElse(use.human() ? AudioOutputs.DEFAULT : NONE);
        List<String> missing = new ArrayList<>(noDisplay.stream().toList());
        try {
            if (!device.equalsIgnoreCase(NONE)) {
                output = Optional.of(AudioOutputs.open(device, use.sampleRateHz(), bufferFrames, use.rig(), messages));
            }
        } catch (AudioException e) {
            missing.add(String.valueOf(e.getMessage()));
        }
        try {
            if (!missing.isEmpty()) {
                throw new Unequipped("Nothing can be heard or answered here: " + String.join(", and ", missing) + ".");
            }
            devices.tracker()
                    .filter(port -> !port.equals(NONE))
                    .ifPresent(port -> openTracker(port, devices.inverted(), messages));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The display or the sound card is missing. */
    public static final class Unequipped extends BadInputException {
        private Unequipped(String message) {
            super(message);
        }
    }

    public Sitting.Equipment equipment() {
        return new Sitting.Equipment(
                output.map(AudioOutput::description).orElse(NONE + ", " + use.sampleRateHz() + " Hz"),
                tracker.map(HeadTracker::description).orElse(use.human() && use.usesHead() ? "mouse" : NONE),
                Installation.version());
    }

    public boolean silent() {
        return output.isEmpty();
    }

    public Optional<Head> head() {
        return tracker.map(TrackedHead::new);
    }

    /** What the tracker had to drop so far. */
    public Optional<String> trackerCounts() {
        return tracker.map(HeadTracker::tally);
    }

    public Player player() {
        if (output.isEmpty()) {
            return use.human() || tracker.isPresent() ? this::passTime : Player.SILENT;
        }
        return (source, goOn) -> {
            try {
                output.get().play(source::next, goOn);
            } catch (DropoutException e) {
                throw new SpoiltTrialException(String.valueOf(e.getMessage()));
            }
        };
    }

    @Override
    public void close() {
        tracker.ifPresent(HeadTracker::close);
        output.ifPresent(AudioOutput::close);
    }

    private int bufferFrames(Optional<Quantity> wanted) {
        int rateHz = use.sampleRateHz();
        double frames = wanted.map(size -> size.unit() == Unit.NONE ? size.value() : size.in(Unit.SECONDS) * rateHz)
                .orElse(AudioOutputs.safeBufferFrames(rateHz) / (use.live() ? 2.0 : 1));
        BadInputException.require(
                wanted.isEmpty() || (frames >= 256 && frames <= rateHz / 2.0),
                "--buffer: it must lie between 256 frames and half a second");
        return (int) frames;
    }

    private void openTracker(String port, Set<HeadTracker.Axis> inverted, Messages messages) {
        if (!use.usesHead()) {
            messages.warn("no block has head-tracking, so the tracker is not used");
            return;
        }
        HeadTracker found = HeadTracker.open(port, inverted, sample -> {});
        tracker = Optional.of(found);
        messages.say("Tracker: " + found.description());
        output.ifPresent(card -> messages.say(motionToSound(found, card)));
    }

    private String motionToSound(HeadTracker found, AudioOutput card) {
        double blockMillis = 1000.0 * BlockSource.FRAMES / use.sampleRateHz();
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
            LockSupport.parkNanos(started + frame * 1_000_000_000L / use.sampleRateHz() - System.nanoTime());
            return goOn.test(frame);
        });
    }
}
