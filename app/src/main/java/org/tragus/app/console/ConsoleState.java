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
import org.tragus.app.equipment.DeviceLog;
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

/** The experimenter's choices, which all pages share. It must be used on the FX thread. */
final class ConsoleState {
    final MachineSettings settings;
    final StatusBar status = new StatusBar(ErrorMessages::message);

    /** A protocol's file, or a bundled study's name. */
    final StringProperty study;

    final ObservableMap<String, String> overrides = FXCollections.observableMap(new LinkedHashMap<>());

    /** The recent studies, newest first, including the current one. */
    final ObservableList<String> recentStudies;

    final ObservableList<String> recentDatabases;

    /** The chosen subject's ID, or empty. */
    final StringProperty subject = new SimpleStringProperty("");

    final StringProperty audio;
    final StringProperty buffer;
    final StringProperty tracker;
    final StringProperty screen;

    /**
     * The chosen calibration's name. If it is empty, a continued session keeps its own, and a new one gets the latest.
     */
    final StringProperty calibration = new SimpleStringProperty("");

    final BooleanProperty fullScreen;
    final BooleanProperty blind;

    /** True while a session or the tuning window holds the sound card and the tracker. */
    final BooleanProperty boothInUse = new SimpleBooleanProperty();

    /** Incremented whenever the console changes the database or a calibration, so that the pages reload. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final StringProperty database;
    private final Set<HeadTracker.Axis> inverted;
    private final List<Runnable> deviceReleasers = new ArrayList<>();

    /** The devices and the database from the command line replace the saved ones. */
    ConsoleState(MachineSettings settings, Optional<Path> givenDatabase, Booth.Devices given) {
        this.settings = settings;
        ConsolePreferences preferences = new ConsolePreferences(settings);
        study = preferences.text("study", Studies.names().get(0), status::warn);
        database = preferences.text(
                "database",
                Path.of(System.getProperty("user.home"), "Tragus", "tragus.db").toString(),
                status::warn);
        audio = preferences.text("audio", AudioOutputs.DEFAULT, status::warn);
        if (audio.get().equals(Booth.NONE)) {
            // Silence is for trying things out, and must not carry over to the next subject.
            audio.set(AudioOutputs.DEFAULT);
        }
        buffer = preferences.text("buffer", "", status::warn);
        tracker = preferences.text("tracker", Booth.NONE, status::warn);
        screen = preferences.text("screen", "1", status::warn);
        fullScreen = preferences.flag("full-screen", status::warn);
        blind = preferences.flag("blind", status::warn);
        inverted = given.inverted();
        givenDatabase.ifPresent(this::useDatabase);
        given.audio().ifPresent(audio::set);
        given.buffer().map(Quantity::toString).ifPresent(buffer::set);
        given.tracker().ifPresent(tracker::set);
        recentStudies = preferences.recent("recent-studies", study, status::warn);
        recentDatabases = preferences.recent("recent-databases", database, status::warn);
        study.subscribe(chosen -> {
            Map<String, String> remembered = preferences.parameters(chosen);
            overrides.clear();
            overrides.putAll(remembered);
        });
        overrides.subscribe(() -> preferences.saveParameters(study.get(), overrides, status::warn));
    }

    Path database() {
        return Path.of(database.get());
    }

    /** The database's folder, where file choosers start. */
    Path folder() {
        return database().resolveSibling("");
    }

    void useDatabase(Path file) {
        subject.set("");
        database.set(file.toAbsolutePath().normalize().toString());
        reload();
    }

    void reload() {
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

    /** Changes the database, creating it if necessary, and reloads the pages. A failure is shown in the status bar. */
    void editDatabase(Consumer<Database> change) {
        status.attempt(() -> {
            OutputFile.createFolder(folder());
            try (Database stored = Database.create(database())) {
                change.accept(stored);
            }
            reload();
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

    /** Registers an action that closes a device before a session or the tuning window opens it. */
    void onDevicesNeeded(Runnable release) {
        deviceReleasers.add(release);
    }

    /**
     * Runs work that needs the devices on a new thread. {@code ended} then gets any failure's message on the FX thread.
     */
    void runWithDevices(Runnable work, Consumer<Optional<String>> ended) {
        deviceReleasers.forEach(Runnable::run);
        boothInUse.set(true);
        new Thread(
                        () -> {
                            Optional<String> failure = attempt(work);
                            Platform.runLater(() -> {
                                boothInUse.set(false);
                                reload();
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
            DeviceLog.logIfDeviceFailure(e);
            return Optional.of(ErrorMessages.message(e));
        }
    }
}
