package org.tragus.app.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.subject.WindowPlacement;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.app.workflow.OutputFile;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.protocols.format.Studies;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.unit.Quantity;
import org.tragus.results.store.Database;

/** What the experimenter has chosen, which every page shows a part of. Use it on the FX thread. */
final class ConsoleState {
    final MachineSettings settings;
    final StatusBar status = new StatusBar(ErrorMessages::message);

    /** A protocol's file, or a bundled study's name. */
    final StringProperty study;

    final ObservableMap<String, String> overrides = FXCollections.observableMap(new LinkedHashMap<>());

    /** The newest first, with the one in use. */
    final ObservableList<String> recentStudies;

    final ObservableList<String> recentDatabases;

    /** Empty while none is chosen. */
    final StringProperty subject = new SimpleStringProperty("");

    final StringProperty audio;
    final StringProperty buffer;
    final StringProperty tracker;
    final StringProperty screen;

    /** Empty for that of the session being continued, or else the latest. */
    final StringProperty calibration = new SimpleStringProperty("");

    final BooleanProperty fullScreen;
    final BooleanProperty blind;

    /** While a session or the tuning window has the sound card and the tracker. */
    final BooleanProperty inUse = new SimpleBooleanProperty();

    /** Rises whenever the database, or a calibration, has been changed from here. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final StringProperty database;
    private final Set<HeadTracker.Axis> inverted;
    private final List<Runnable> releases = new ArrayList<>();

    /** Devices that were asked for replace those of last time, and so does a {@code givenDatabase}. */
    ConsoleState(MachineSettings settings, Optional<Path> givenDatabase, Booth.Devices given) {
        this.settings = settings;
        ConsolePreferences memory = new ConsolePreferences(settings);
        study = memory.text("study", Studies.names().get(0), status::warn);
        database = memory.text(
                "database",
                Path.of(System.getProperty("user.home"), "Tragus", "tragus.db").toString(),
                status::warn);
        audio = memory.text("audio", AudioOutputs.DEFAULT, status::warn);
        if (audio.get().equals(Booth.NONE)) {
            // Silence is for trying things out, and must not carry over to the next subject.
            audio.set(AudioOutputs.DEFAULT);
        }
        buffer = memory.text("buffer", "", status::warn);
        tracker = memory.text("tracker", Booth.NONE, status::warn);
        screen = memory.text("screen", "1", status::warn);
        fullScreen = memory.flag("full-screen", status::warn);
        blind = memory.flag("blind", status::warn);
        inverted = given.inverted();
        givenDatabase.ifPresent(this::useDatabase);
        given.audio().ifPresent(audio::set);
        given.buffer().map(Quantity::toString).ifPresent(buffer::set);
        given.tracker().ifPresent(tracker::set);
        recentStudies = memory.recent("recent-studies", study, status::warn);
        recentDatabases = memory.recent("recent-databases", database, status::warn);
        study.subscribe(chosen -> {
            Map<String, String> remembered = memory.parameters(chosen);
            overrides.clear();
            overrides.putAll(remembered);
        });
        overrides.subscribe(() -> memory.keepParameters(study.get(), overrides, status::warn));
    }

    Path database() {
        return Path.of(database.get());
    }

    /** Where the database is, and where files are offered. */
    Path folder() {
        return database().resolveSibling("");
    }

    void useDatabase(Path file) {
        subject.set("");
        database.set(file.toAbsolutePath().normalize().toString());
        changed();
    }

    void changed() {
        revision.set(revision.get() + 1);
    }

    Rig rig() {
        return settings.rig(Optional.of(calibration.get()).filter(name -> !name.isEmpty()), Optional.of(audio.get()));
    }

    SessionRequest request(SessionRequest.Start start) {
        return new SessionRequest(
                study.get(),
                new LinkedHashMap<>(overrides),
                subject.get(),
                database(),
                Optional.of(calibration.get()).filter(name -> !name.isEmpty()),
                Optional.of(audio.get()),
                true,
                start,
                true);
    }

    /** Changes the database, which is made if there is none, and has the pages read it again. A failure is shown. */
    void edit(Consumer<Database> change) {
        status.attempt(() -> {
            OutputFile.createFolder(folder());
            try (Database stored = Database.create(database())) {
                change.accept(stored);
            }
            changed();
        });
    }

    Booth.Devices devices() {
        return new Booth.Devices(
                Optional.of(audio.get()),
                Optional.of(buffer.get()).filter(text -> !text.isBlank()).map(Quantity::parse),
                Optional.of(tracker.get()),
                inverted);
    }

    /** A screen that has been unplugged since it was chosen is replaced by the first. */
    WindowPlacement placement() {
        return new WindowPlacement(
                IntStream.rangeClosed(1, WindowPlacement.screens().size())
                        .filter(number -> screen.get().equals(String.valueOf(number)))
                        .findFirst()
                        .orElse(1),
                fullScreen.get());
    }

    /** {@code release} lets go of a device, before a session or the tuning window needs it. */
    void onClaim(Runnable release) {
        releases.add(release);
    }

    /** Gives the booth to some work on a thread of its own, and takes it back when that ends. */
    void claim(Runnable work, Consumer<Optional<String>> ended) {
        releases.forEach(Runnable::run);
        inUse.set(true);
        new Thread(
                        () -> {
                            Optional<String> failure = attempt(work);
                            Platform.runLater(() -> {
                                inUse.set(false);
                                changed();
                                ended.accept(failure);
                            });
                        },
                        "tragus-booth")
                .start();
    }

    private static Optional<String> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError e) {
            return Optional.of(ErrorMessages.message(e));
        }
    }
}
