package org.tragus.app.console;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.equipment.Booth;
import org.tragus.app.subject.WindowPlacement;
import org.tragus.app.widget.HeadView;
import org.tragus.app.widget.Widgets;
import org.tragus.hardware.audio.OutputDevice;
import org.tragus.hardware.tracker.HeadTracker;
import org.tragus.stimuli.input.Numbers;

/** The page that sets the sound device, the subject's screen, the tracker and the calibration. */
final class BoothPage {
    private final ConsoleState state;
    private final ComboBox<String> audio = Widgets.comboBox(
            "Sound device", List.of(), name -> name.equals(Booth.NONE) ? "none: try the windows in silence" : name);
    private final ComboBox<String> ports = Widgets.comboBox(
            "Tracker port", List.of(), name -> name.equals(HeadTracker.AUTO) ? "auto: try every port" : name);
    private final Label audioState = Widgets.label("", "note");
    private final Label trackerState = Widgets.label("", "note");
    private final ScrollPane root;
    private Optional<HeadTracker> tracker = Optional.empty();

    /** Numbers the attempts to connect, so that one that was superseded closes the tracker that it found. */
    private final AtomicInteger searches = new AtomicInteger();

    BoothPage(ConsoleState state) {
        this.state = state;
        CalibrationCards calibrations = new CalibrationCards(state);
        VBox left = Widgets.column(soundCard(), screenCard(), trackerCard());
        root = Widgets.scrollPane(Widgets.styled(
                new HBox(
                        Widgets.styled(Widgets.growing(left), "half"),
                        Widgets.styled(Widgets.growing(calibrations.root()), "half")),
                "page"));
        root.visibleProperty().subscribe(() -> state.status.attempt(calibrations::refreshProfiles));
        root.disableProperty().bind(state.boothInUse);
        state.onDevicesNeeded(this::disconnect);
        findDevices();
    }

    ScrollPane root() {
        return root;
    }

    void disconnect() {
        searches.incrementAndGet();
        tracker.ifPresent(HeadTracker::close);
        tracker = Optional.empty();
    }

    private VBox soundCard() {
        bindChoice(audio, state.audio);
        TextField buffer = Widgets.named(new TextField(), "Buffer");
        buffer.setPromptText("automatic, or such as 20 ms");
        buffer.textProperty().bindBidirectional(state.buffer);
        return Widgets.card(
                "Sound",
                Widgets.field("Device", audio, Widgets.button("Look again", this::findDevices)),
                Widgets.field("Buffer", buffer),
                audioState);
    }

    private VBox screenCard() {
        ComboBox<Integer> screen = Widgets.comboBox(
                "Screen",
                List.of(),
                number -> WindowPlacement.screens().stream()
                        .skip(number - 1L)
                        .findFirst()
                        .map(bounds -> Numbers.fill("{}: {} \u00d7 {}", number, bounds.getWidth(), bounds.getHeight()))
                        .orElse(""));
        Runnable listScreens = () -> {
            screen.setOnAction(null);
            screen.getItems()
                    .setAll(IntStream.rangeClosed(1, WindowPlacement.screens().size())
                            .boxed()
                            .toList());
            screen.setValue(state.placement().screen());
            screen.setOnAction(event -> state.screen.set(String.valueOf(screen.getValue())));
        };
        listScreens.run();
        // The list of screens outlives the window, so only the control holds the listener strongly.
        InvalidationListener listener = screens -> listScreens.run();
        screen.getProperties().put(InvalidationListener.class, listener);
        Screen.getScreens().addListener(new WeakInvalidationListener(listener));
        CheckBox full = new CheckBox("Fill it");
        full.setMinWidth(Region.USE_PREF_SIZE);
        full.selectedProperty().bindBidirectional(state.fullScreen);
        return Widgets.card("The subject's window", Widgets.field("Screen", screen, full));
    }

    private VBox trackerCard() {
        bindChoice(ports, state.tracker);
        state.tracker.subscribe(port -> disconnect());
        Button connect = Widgets.button("Connect", this::connect);
        connect.disableProperty().bind(state.tracker.isEqualTo(Booth.NONE));
        Button centre = Widgets.button("Centre", () -> tracker.ifPresent(HeadTracker::centre));
        Widgets.poll(centre, () -> {
            centre.setDisable(tracker.isEmpty());
            trackerState.setText(
                    tracker.map(found -> (found.live() ? found.description() : "The tracker is not sending") + ". "
                                    + found.tally() + ".")
                            .orElse("Not connected. A session connects by itself, and has the subject centre it."));
        });
        HeadView head = new HeadView(() -> tracker.filter(HeadTracker::live).map(HeadTracker::pose));
        return Widgets.card(
                "Head tracker",
                Widgets.field("Port", ports, connect),
                Widgets.row(head.root(), Widgets.spacer(), centre),
                trackerState);
    }

    private void connect() {
        disconnect();
        int search = searches.get();
        state.status.attempt(() -> {
            Booth.Devices devices = state.devices();
            state.status.run(
                    "Connecting",
                    progress -> {
                        HeadTracker found =
                                HeadTracker.open(devices.tracker().orElseThrow(), devices.inverted(), sample -> {});
                        Platform.runLater(() -> {
                            if (search == searches.get()) {
                                tracker = Optional.of(found);
                            } else {
                                found.close();
                            }
                        });
                        return "Connected: " + found.description() + ".";
                    },
                    state.status::say);
        });
    }

    private void findDevices() {
        state.status.run(
                "Looking for devices",
                progress -> Map.entry(
                        OutputDevice.all().stream().map(OutputDevice::name).toList(), HeadTracker.ports()),
                found -> {
                    setChoices(
                            audio,
                            state.audio,
                            Stream.of(List.of(AudioOutputs.DEFAULT), found.getKey(), List.of(Booth.NONE)));
                    setChoices(
                            ports, state.tracker, Stream.of(List.of(Booth.NONE, HeadTracker.AUTO), found.getValue()));
                    audioState.setText(
                            found.getKey().isEmpty()
                                    ? "No sound card was found."
                                    : Numbers.count(found.getKey().size(), "device")
                                            + " found. To try one, use Listen on the study's page.");
                });
    }

    private static void bindChoice(ComboBox<String> box, StringProperty choice) {
        box.setPrefWidth(100);
        box.valueProperty().subscribe(value -> Optional.ofNullable(value).ifPresent(choice::set));
    }

    private static void setChoices(ComboBox<String> box, StringProperty choice, Stream<List<String>> items) {
        String chosen = choice.get();
        box.getItems()
                .setAll(Stream.concat(items.flatMap(List::stream), Stream.of(chosen))
                        .distinct()
                        .toList());
        box.setValue(chosen);
    }
}
