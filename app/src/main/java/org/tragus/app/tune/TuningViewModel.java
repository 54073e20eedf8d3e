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

/** What the tuning window shows and plays. Every change goes through here, on the FX thread. */
final class TuningViewModel {
    private final UndoHistory<Tuning> history;
    private final List<Runnable> followers = new ArrayList<>();
    private TuningInputs material;
    private TuningRenderer.Version version = TuningRenderer.Version.TUNED;
    private SpeakerLayout.Speaker speaker = SpeakerLayout.Speaker.SINGLE;
    private boolean together;
    private boolean solo;
    private int band;
    private boolean telling;

    TuningViewModel(Tuning tuning, TuningInputs material) {
        history = new UndoHistory<>(tuning);
        this.material = material;
        together = tuning.treatments().values().stream().distinct().count() == 1;
    }

    /** Runs {@code follower} now, and after every change. What it sets off in turn is no change. */
    void follow(Runnable follower) {
        followers.add(follower);
        tell(List.of(follower));
    }

    TuningInputs material() {
        return material;
    }

    Tuning tuning() {
        return history.now();
    }

    UndoHistory<Tuning> history() {
        return history;
    }

    SpeakerLayout.Speaker speaker() {
        return tuning().layout().speakers().contains(speaker)
                ? speaker
                : tuning().layout().speakers().get(0);
    }

    SpeakerTuning treatment() {
        return tuning().of(speaker());
    }

    /** The band that the sliders belong to; -1 if there is none. */
    int band() {
        return Math.min(band, treatment().bands().size() - 1);
    }

    boolean together() {
        return together;
    }

    TuningRenderer.Selection wish() {
        return new TuningRenderer.Selection(
                tuning(), version, Optional.of(speaker()).filter(chosen -> solo));
    }

    void use(TuningInputs other) {
        set(() -> material = other);
    }

    void hear(TuningRenderer.Version other) {
        set(() -> version = other);
    }

    void choose(SpeakerLayout.Speaker other) {
        set(() -> speaker = other);
    }

    void chooseBand(int index) {
        set(() -> band = index);
    }

    void keepTogether(boolean wanted) {
        set(() -> together = wanted);
    }

    void solo(boolean wanted) {
        set(() -> solo = wanted);
    }

    void undo() {
        set(history::undo);
    }

    void redo() {
        set(history::redo);
    }

    void arrange(String control, UnaryOperator<Tuning> change) {
        set(() -> history.change(change.apply(tuning()), control, System.nanoTime()));
    }

    /** Changes the chosen loudspeaker, or all. It turns to the tuned version, since the change could not be heard otherwise. */
    void treat(String control, UnaryOperator<SpeakerTuning> change) {
        set(() -> {
            version = TuningRenderer.Version.TUNED;
            history.change(
                    tuning().changed(together ? List.of(SpeakerLayout.Speaker.values()) : List.of(speaker()), change),
                    control,
                    System.nanoTime());
        });
    }

    void editBands(String control, Consumer<List<Equalizer>> edit) {
        if (!telling) {
            List<Equalizer> bands = new ArrayList<>(treatment().bands());
            edit.accept(bands);
            treat(control, treatment -> treatment.withBands(bands));
        }
    }

    private void set(Runnable change) {
        if (!telling) {
            change.run();
            tell(followers);
        }
    }

    private void tell(List<Runnable> whom) {
        telling = true;
        try {
            whom.forEach(Runnable::run);
        } finally {
            telling = false;
        }
    }
}
