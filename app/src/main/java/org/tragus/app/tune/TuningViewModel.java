package org.tragus.app.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import org.tragus.stimuli.toolbox.tune.SpeakerTuning;
import org.tragus.stimuli.toolbox.tune.Tuning;
import org.tragus.stimuli.toolbox.tune.TuningRenderer;

/** The tuning window's state. Every change goes through this class, on the FX thread. */
final class TuningViewModel {
    private final UndoHistory<Tuning> history;
    private final List<Runnable> listeners = new ArrayList<>();
    private TuningInputs inputs;
    private TuningRenderer.Version version = TuningRenderer.Version.TUNED;
    private SpeakerLayout.Speaker speaker = SpeakerLayout.Speaker.SINGLE;
    private boolean linked;
    private boolean solo;
    private int selectedBand;
    private boolean notifying;

    TuningViewModel(Tuning tuning, TuningInputs inputs) {
        history = new UndoHistory<>(tuning);
        this.inputs = inputs;
        linked = tuning.treatments().values().stream().distinct().count() == 1;
    }

    /** Runs {@code listener} now and after every change. Updates that a listener triggers are ignored. */
    void subscribe(Runnable listener) {
        listeners.add(listener);
        notifyListeners(List.of(listener));
    }

    TuningInputs inputs() {
        return inputs;
    }

    Tuning tuning() {
        return history.current();
    }

    UndoHistory<Tuning> history() {
        return history;
    }

    SpeakerLayout.Speaker speaker() {
        return tuning().layout().speakers().contains(speaker)
                ? speaker
                : tuning().layout().speakers().get(0);
    }

    SpeakerTuning speakerTuning() {
        return tuning().of(speaker());
    }

    /** The index of the band that the sliders edit, or -1 if there are no bands. */
    int selectedBand() {
        return Math.min(selectedBand, speakerTuning().bands().size() - 1);
    }

    boolean linked() {
        return linked;
    }

    TuningRenderer.Selection wish() {
        return new TuningRenderer.Selection(
                tuning(), version, Optional.of(speaker()).filter(chosen -> solo));
    }

    void setInputs(TuningInputs other) {
        update(() -> inputs = other);
    }

    void selectVersion(TuningRenderer.Version other) {
        update(() -> version = other);
    }

    void selectSpeaker(SpeakerLayout.Speaker other) {
        update(() -> speaker = other);
    }

    void selectBand(int index) {
        update(() -> selectedBand = index);
    }

    void setLinked(boolean wanted) {
        update(() -> linked = wanted);
    }

    void setSolo(boolean wanted) {
        update(() -> solo = wanted);
    }

    void undo() {
        update(history::undo);
    }

    void redo() {
        update(history::redo);
    }

    void editTuning(String control, UnaryOperator<Tuning> change) {
        update(() -> history.change(change.apply(tuning()), control, System.nanoTime()));
    }

    /**
     * Changes the selected loudspeaker, or all of them if they are linked. It also switches to the tuned version, so
     * that the change is heard.
     */
    void editSpeaker(String control, UnaryOperator<SpeakerTuning> change) {
        update(() -> {
            version = TuningRenderer.Version.TUNED;
            history.change(
                    tuning().changed(linked ? List.of(SpeakerLayout.Speaker.values()) : List.of(speaker()), change),
                    control,
                    System.nanoTime());
        });
    }

    void editBands(String control, Consumer<List<Equalizer>> edit) {
        if (!notifying) {
            List<Equalizer> bands = new ArrayList<>(speakerTuning().bands());
            edit.accept(bands);
            editSpeaker(control, speakerTuning -> speakerTuning.withBands(bands));
        }
    }

    private void update(Runnable change) {
        if (!notifying) {
            change.run();
            notifyListeners(listeners);
        }
    }

    private void notifyListeners(List<Runnable> targets) {
        notifying = true;
        try {
            targets.forEach(Runnable::run);
        } finally {
            notifying = false;
        }
    }
}
