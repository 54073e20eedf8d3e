package org.tragus.protocols.session.tracking;

import static java.lang.StrictMath.cos;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.trial.SessionFailedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.session.trial.SubjectDisplay;
import org.tragus.stimuli.geometry.Rotation;

/** Centres the head tracker, and notices when the head is turned away or the tracker is lost. */
public final class HeadTrackingMonitor {
    private static final long READING_NANOS = 1_500_000_000;

    private final Supplier<Rotation> pose;
    private final Optional<HeadSensor> tracker;
    private final SubjectDisplay display;
    private final boolean isPerson;
    private final Wording wording;
    private final BiConsumer<String, String> notes;
    private final Consumer<String> warnings;
    /** The tracker's count of losses when it was last centred. */
    private int lossesWhenCentred = -1;

    private int presses;

    /** {@code notes} is told the kind and the detail of each event that the journal should keep. */
    public HeadTrackingMonitor(
            Supplier<Rotation> pose,
            Optional<HeadSensor> tracker,
            SubjectDisplay display,
            boolean isPerson,
            Wording wording,
            BiConsumer<String, String> notes,
            Consumer<String> warnings) {
        this.pose = pose;
        this.tracker = tracker;
        this.display = display;
        this.isPerson = isPerson;
        this.wording = wording;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** The audio thread may call this. */
    public Rotation pose() {
        return pose.get();
    }

    public void clearHint() {
        display.hint("");
    }

    /** Returns once the tracker, if there is one, is sending and centred. */
    public void awaitCentred() {
        tracker.ifPresent(sensor -> {
            while (!isCentred()) {
                centre(sensor);
            }
            if (sensor.buttonPresses() != presses) {
                presses = sensor.buttonPresses();
                notes.accept("centred", "by the tracker's button");
            }
        });
    }

    public void awaitFacing(double withinDeg) {
        awaitFacing(Wording.Phrase.FACE_AHEAD, () -> isWithin(withinDeg));
    }

    private void awaitFacing(Wording.Phrase request, BooleanSupplier ready) {
        BooleanSupplier facing = () -> ready.getAsBoolean() || !isCentred();
        if (!facing.getAsBoolean() && !display.await(wording.of(request), facing)) {
            throw new SessionFailedException("the head never faced ahead");
        }
        requireCentred();
    }

    /** Asks a listener who has turned too far to face ahead. It returns false if the tracker was lost. */
    public boolean watch(double muteBeyondDeg) {
        display.hint(isWithin(muteBeyondDeg) ? "" : wording.of(Wording.Phrase.FACE_AHEAD));
        return isCentred();
    }

    /** Tells a listener who has missed the sound what to do. It returns false if the tracker was lost. */
    public boolean watchAfterMuting() {
        display.hint(wording.of(Wording.Phrase.MUTED));
        return isCentred();
    }

    /** Waits before a muted sound is played again. A person first gets time to read why. */
    public void awaitFacingAfterMuting(double withinDeg) {
        long readNanos = System.nanoTime() + (isPerson ? READING_NANOS : 0);
        awaitFacing(Wording.Phrase.MUTED, () -> System.nanoTime() - readNanos >= 0 && isWithin(withinDeg));
    }

    public void requireCentred() {
        if (!isCentred()) {
            throw new SpoiltTrialException("the head tracker was lost");
        }
    }

    public boolean isWithin(double degrees) {
        return degrees >= 180 || pose().cosineToFront() >= cos(Math.toRadians(degrees));
    }

    /** Whether the tracker is sending and has not been lost since it was centred. */
    private boolean isCentred() {
        return tracker.map(sensor -> sensor.live() && sensor.losses() == lossesWhenCentred)
                .orElse(true);
    }

    private void centre(HeadSensor sensor) {
        boolean first = lossesWhenCentred < 0;
        if (!sensor.live()) {
            warnings.accept("the head tracker is not sending; waiting for it to come back");
            if (!display.await(wording.of(Wording.Phrase.TRACKER_LOST), sensor::live)) {
                throw new SessionFailedException("the head tracker did not come back");
            }
        }
        display.read(wording.of(Wording.Phrase.LOOK_AHEAD), 0);
        lossesWhenCentred = sensor.losses();
        sensor.centre();
        notes.accept("centred", first ? "at the start" : "after a loss");
        if (first && isPerson) {
            display.read(wording.of(Wording.Phrase.NOD), 0);
            if (!sensor.nod()) {
                warnings.accept(
                        "no clear nod was seen, so the sensor's x axis is taken to point forward; yaw is right in any case");
            }
            display.read(wording.of(Wording.Phrase.READY), 0);
        }
    }
}
