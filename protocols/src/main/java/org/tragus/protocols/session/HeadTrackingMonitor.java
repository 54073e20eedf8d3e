package org.tragus.protocols.session;

import static java.lang.StrictMath.cos;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tragus.protocols.plan.Wording;

/** Looks after the head during a session: centres its tracker, and notices when it is turned away or lost. */
final class HeadTrackingMonitor {
    private static final long READING_NANOS = 1_500_000_000;

    private final Head head;
    private final Listener listener;
    private final Wording wording;
    private final Journal journal;
    private final Consumer<String> warnings;
    /** The tracker's count of losses when it was last centred. */
    private int centredAt = -1;

    private int presses;

    HeadTrackingMonitor(Head head, Listener listener, Wording wording, Journal journal, Consumer<String> warnings) {
        this.head = head;
        this.listener = listener;
        this.wording = wording;
        this.journal = journal;
        this.warnings = warnings;
    }

    Head head() {
        return head;
    }

    /** Returns once the tracker, if there is one, is sending and centred. */
    void ready() {
        head.sensor().ifPresent(sensor -> {
            while (!unbroken()) {
                centre(sensor);
            }
            if (sensor.buttonPresses() != presses) {
                presses = sensor.buttonPresses();
                journal.note("centred", "by the tracker's button");
            }
        });
    }

    void awaitFacing(double withinDeg) {
        awaitFacing(Wording.Phrase.FACE_AHEAD, () -> isWithin(withinDeg));
    }

    private void awaitFacing(Wording.Phrase request, BooleanSupplier ready) {
        BooleanSupplier facing = () -> ready.getAsBoolean() || !unbroken();
        if (!facing.getAsBoolean() && !listener.await(wording.of(request), facing)) {
            throw new SessionFailedException("the head never faced ahead");
        }
        requireUnbroken();
    }

    /** Tells a listener who has turned too far, and says whether the tracker is still there. */
    boolean watch(double muteBeyondDeg) {
        listener.hint(isWithin(muteBeyondDeg) ? "" : wording.of(Wording.Phrase.FACE_AHEAD));
        return unbroken();
    }

    /** Tells a listener who has missed the sound what to do, and says whether the tracker is still there. */
    boolean watchAfterMuting() {
        listener.hint(wording.of(Wording.Phrase.MUTED));
        return unbroken();
    }

    /** Waits before a muted sound is played again. A person first gets time to read why. */
    void awaitFacingAfterMuting(double withinDeg) {
        long readNanos = System.nanoTime() + (listener.isPerson() ? READING_NANOS : 0);
        awaitFacing(Wording.Phrase.MUTED, () -> System.nanoTime() - readNanos >= 0 && isWithin(withinDeg));
    }

    void requireUnbroken() {
        if (!unbroken()) {
            throw new SpoiltTrialException("the head tracker was lost");
        }
    }

    boolean isWithin(double degrees) {
        return degrees >= 180 || head.pose().cosineToFront() >= cos(Math.toRadians(degrees));
    }

    private boolean unbroken() {
        return head.sensor()
                .map(sensor -> sensor.live() && sensor.losses() == centredAt)
                .orElse(true);
    }

    private void centre(Head.Sensor sensor) {
        boolean first = centredAt < 0;
        if (!sensor.live()) {
            warnings.accept("the head tracker is not sending; waiting for it to come back");
            if (!listener.await(wording.of(Wording.Phrase.TRACKER_LOST), sensor::live)) {
                throw new SessionFailedException("the head tracker did not come back");
            }
        }
        listener.read(wording.of(Wording.Phrase.LOOK_AHEAD), 0);
        centredAt = sensor.losses();
        sensor.centre();
        journal.note("centred", first ? "at the start" : "after a loss");
        if (first && listener.isPerson()) {
            listener.read(wording.of(Wording.Phrase.NOD), 0);
            if (!sensor.nod()) {
                warnings.accept(
                        "no clear nod was seen, so the sensor's x axis is taken to point forward; yaw is right in any case");
            }
            listener.read(wording.of(Wording.Phrase.READY), 0);
        }
    }
}
