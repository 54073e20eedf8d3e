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
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.results.store.Sitting;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.live.BlockSource;

/** The open sound card and head tracker. They and the display are checked before anything is stored. */
public final class Booth implements AutoCloseable {
    private static final int MIN_BUFFER_FRAMES = 256;
    public static final String NONE = "none";

    /**
     * The devices that were asked for.
     *
     * @param audio if it is empty, a person gets the default output and a simulated listener gets none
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
     * What a session or a window needs of the devices.
     *
     * @param live whether the sound follows a head or a hand, so that a long buffer would be noticed
     */
    public record Requirements(int sampleRateHz, Rig rig, boolean human, boolean usesHead, boolean live) {
        public static Requirements of(Protocol protocol, boolean human) {
            return new Requirements(
                    protocol.audio().sampleRateHz(),
                    protocol.audio().rig(),
                    human,
                    protocol.usesHead(),
                    protocol.isLive());
        }
    }

    private final Requirements requirements;
    private Optional<AudioOutput> output = Optional.empty();
    private Optional<HeadTracker> tracker = Optional.empty();

    /** Opens the devices. {@code displayProblem} is the reason why the subject's window cannot open, if it cannot. */
    public Booth(Devices devices, Requirements requirements, Optional<String> displayProblem, Messages messages) {
        this.requirements = requirements;
        int bufferFrames = bufferFrames(devices.buffer());
        String device = devices.audio().orElse(requirements.human() ? AudioOutputs.DEFAULT : NONE);
        List<String> missing = new ArrayList<>(displayProblem.stream().toList());
        try {
            if (!device.equalsIgnoreCase(NONE)) {
                output = Optional.of(AudioOutputs.open(
                        device, requirements.sampleRateHz(), bufferFrames, requirements.rig(), messages));
            }
        } catch (AudioException e) {
            missing.add(String.valueOf(e.getMessage()));
        }
        try {
            if (!missing.isEmpty()) {
                throw new MissingEquipmentException(
                        "Nothing can be heard or answered here: " + String.join(", and ", missing) + ".");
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
    public static final class MissingEquipmentException extends BadInputException {
        private MissingEquipmentException(String message) {
            super(message);
        }
    }

    public Sitting.Equipment equipment() {
        return new Sitting.Equipment(
                output.map(AudioOutput::description).orElse(NONE + ", " + requirements.sampleRateHz() + " Hz"),
                tracker.map(HeadTracker::description)
                        .orElse(requirements.human() && requirements.usesHead() ? "mouse" : NONE),
                Installation.version());
    }

    public boolean silent() {
        return output.isEmpty();
    }

    public Optional<Head> head() {
        return tracker.map(TrackedHead::new);
    }

    /** The tracker's counts of frames and faults so far, in words. */
    public Optional<String> trackerCounts() {
        return tracker.map(HeadTracker::tally);
    }

    public Player player() {
        if (output.isEmpty()) {
            return requirements.human() || tracker.isPresent() ? this::playSilently : Player.SILENT;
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
        int rateHz = requirements.sampleRateHz();
        double frames = wanted.map(size -> size.unit() == Unit.NONE ? size.value() : size.in(Unit.SECONDS) * rateHz)
                .orElse(AudioOutputs.safeBufferFrames(rateHz) / (requirements.live() ? 2.0 : 1));
        BadInputException.require(
                wanted.isEmpty() || (frames >= MIN_BUFFER_FRAMES && frames <= rateHz / 2.0),
                "--buffer: it must lie between 256 frames and half a second");
        return (int) frames;
    }

    private void openTracker(String port, Set<HeadTracker.Axis> inverted, Messages messages) {
        if (!requirements.usesHead()) {
            messages.warn("no block has head-tracking, so the tracker is not used");
            return;
        }
        HeadTracker found = HeadTracker.open(port, inverted, sample -> {});
        tracker = Optional.of(found);
        messages.say("Tracker: " + found.description());
        output.ifPresent(card -> messages.say(describeLatency(found, card)));
    }

    private String describeLatency(HeadTracker found, AudioOutput card) {
        double blockMillis = 1000.0 * BlockSource.FRAMES / requirements.sampleRateHz();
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

    /** Plays without a sound card but in real time, so that the window or a tracker can be tried. */
    private void playSilently(BlockSource source, LongPredicate goOn) {
        long started = System.nanoTime();
        Player.SILENT.play(source, frame -> {
            LockSupport.parkNanos(started + frame * 1_000_000_000L / requirements.sampleRateHz() - System.nanoTime());
            return goOn.test(frame);
        });
    }
}
