package org.tragus.app.console;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.tragus.app.equipment.DesktopPrograms;
import org.tragus.app.widget.SaveRow;
import org.tragus.app.widget.Tables;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.OutputFile;
import org.tragus.results.analysis.session.Ratings;
import org.tragus.results.analysis.session.TrialAnalyses;
import org.tragus.results.export.Export;
import org.tragus.results.report.Report;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.table.Table;
import org.tragus.results.table.TableFormat;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.Words;

/** The page that shows and exports a table of results, and shows the report's figures and writes the report. */
final class ResultsPage {
    private static final String ALL = "";

    /** A table that can be shown and exported. */
    private record View(String name, Function<Results, Table> table) {}

    private static final List<View> VIEWS = Stream.concat(
                    Stream.of(
                            new View("thresholds per subject", TrialAnalyses::perSubject),
                            new View("mean ratings", Ratings::table)),
                    Stream.of(Export.values()).map(export -> new View(Words.of(export), export::of)))
            .toList();

    private final ConsoleState state;
    private final ComboBox<View> views = Widgets.comboBox("Table", VIEWS, View::name);
    private final ComboBox<String> protocols =
            Widgets.comboBox("Study filter", List.of(ALL), name -> name.isEmpty() ? "all studies" : name);
    private final ComboBox<String> subjects =
            Widgets.comboBox("Subject filter", List.of(ALL), name -> name.isEmpty() ? "all subjects" : name);
    private final TableView<List<String>> table = Tables.of("Results table", "There are no results of this kind.");
    private final Label count = Widgets.label("", "note");
    private final CheckBox excluded = new CheckBox("Include excluded sessions and runs");
    private final VBox pictures = Widgets.column();
    private final SaveRow export;
    private final SaveRow report;
    private final Button openReport = new Button("Open");
    private final StackPane root;
    private Runnable cancel = () -> {};
    private boolean stale = true;

    ResultsPage(ConsoleState state) {
        this.state = state;
        export = new SaveRow("Table file", "Export", List.of("xlsx", "csv", "json"), state.status, this::export);
        report = new SaveRow("Report file", "Report", List.of("html"), state.status, this::report);
        Widgets.setShown(openReport, false);
        openReport.setMinWidth(Region.USE_PREF_SIZE);
        report.root().getChildren().add(openReport);
        Stream.<ObservableValue<?>>of(
                        views.valueProperty(),
                        protocols.valueProperty(),
                        subjects.valueProperty(),
                        excluded.selectedProperty(),
                        state.revision)
                .forEach(choice -> choice.subscribe(now -> stale = true));
        VBox left = Widgets.column(
                Widgets.growing(Widgets.card(
                        "Table",
                        Widgets.row(Widgets.growing(views), Widgets.growing(protocols), Widgets.growing(subjects)),
                        Widgets.growing(table),
                        excluded,
                        count)),
                Widgets.card("Export this table as .xlsx, .csv or .json", export.root()));
        VBox right = Widgets.column(
                Widgets.growing(Widgets.card("Figures", Widgets.growing(Widgets.scrollPane(pictures)))),
                Widgets.card("Write the report, with all figures, warnings and methods", report.root()));
        HBox page = Widgets.styled(
                new HBox(Widgets.styled(Widgets.growing(left), "half"), Widgets.styled(Widgets.growing(right), "half")),
                "page");
        Label hidden = Widgets.label("", "note");
        root = new StackPane(page, hidden);
        page.visibleProperty().bind(state.blind.or(state.boothInUse).not());
        hidden.textProperty()
                .bind(Bindings.when(state.blind)
                        .then("The results are hidden in blind mode.")
                        .otherwise("The results wait while the booth is in use."));
        hidden.visibleProperty().bind(page.visibleProperty().not());
    }

    StackPane root() {
        return root;
    }

    /** Reloads the results if they are stale. It is called ten times a second while the page is visible. */
    void poll() {
        if (stale && !state.blind.get() && !state.boothInUse.get()) {
            stale = false;
            export.suggest(state.folder().resolve(views.getValue().name().replace(' ', '-') + ".xlsx"));
            report.suggest(state.folder().resolve("report.html"));
            Path database = state.database();
            Filter filter = filter();
            View view = views.getValue();
            cancel.run();
            cancel = state.status.run(
                    "Reading results",
                    progress -> ResultsExcerpt.read(database, filter, view.table(), progress),
                    this::show);
        }
    }

    private Filter filter() {
        Function<ComboBox<String>, Set<String>> only =
                box -> box.getValue() == null || box.getValue().isEmpty() ? Set.of() : Set.of(box.getValue());
        Filter filter = new Filter(only.apply(subjects), only.apply(protocols), Set.of(), false, false);
        return excluded.isSelected() ? filter.withExcluded() : filter;
    }

    private void show(ResultsExcerpt loaded) {
        setChoices(protocols, loaded.sessions().stream().map(SessionRecord::protocol));
        setChoices(subjects, loaded.sessions().stream().map(SessionRecord::subject));

        Tables.fill(table, loaded.header(), loaded.rows());
        count.setText(Numbers.count(loaded.count(), "row")
                + (loaded.count() > ResultsExcerpt.MAX_ROWS
                        ? ", of which " + ResultsExcerpt.MAX_ROWS + " are shown"
                        : "")
                + ". Training is left out, and numbers are rounded only here.");
        pictures.getChildren().clear();
        if (!loaded.warnings().isEmpty()) {
            pictures.getChildren().add(Widgets.label(String.join("\n", loaded.warnings()), "caution"));
        }
        for (ResultsExcerpt.Picture picture : loaded.pictures()) {
            ImageView view = new ImageView(new Image(new ByteArrayInputStream(picture.png())));
            view.setPreserveRatio(true);
            view.setAccessibleText(picture.caption());
            view.fitWidthProperty()
                    .bind(Bindings.min(
                            view.getImage().getWidth() / 2,
                            root.widthProperty().divide(2).subtract(70)));
            pictures.getChildren()
                    .add(new VBox(
                            4,
                            Widgets.label(picture.heading(), "card-title"),
                            view,
                            Widgets.label(picture.caption(), "note")));
        }
        pictures.getChildren()
                .add(Widgets.label(
                        loaded.pictures().isEmpty()
                                ? "There is nothing to draw."
                                : loaded.pictures().size() == ResultsExcerpt.MAX_PICTURES
                                        ? "The report has the rest."
                                        : "",
                        "note"));
    }

    private static void setChoices(ComboBox<String> box, Stream<String> names) {
        List<String> items =
                Stream.concat(Stream.of(ALL), names.distinct().sorted()).toList();
        if (!items.equals(box.getItems())) {
            String chosen = box.getValue();
            box.getItems().setAll(items);
            box.setValue(items.contains(chosen) ? chosen : ALL);
        }
    }

    /** Clears the filters, since another database may not have the same studies and subjects. */
    void forgetFilters() {
        protocols.setValue(ALL);
        subjects.setValue(ALL);
    }

    private void export(Path file) {
        View view = views.getValue();
        Filter filter = filter();
        write(
                "Exporting",
                file,
                (stored, progress) -> stored.read(
                        filter,
                        progress,
                        results -> OutputFile.write(
                                file,
                                List.of(),
                                out -> TableFormat.of(file).write(view.table().apply(results), out))),
                () -> {});
    }

    private void report(Path file) {
        Filter filter = filter();
        write(
                "Reporting",
                file,
                (stored, progress) -> OutputFile.writeText(
                        file, List.of(), Report.of(stored, filter, progress).html()),
                () -> {
                    openReport.setOnAction(event -> state.status.attempt(() -> DesktopPrograms.open(file)));
                    Widgets.setShown(openReport, true);
                });
    }

    private void write(String name, Path file, BiConsumer<Database, Progress> writer, Runnable then) {
        Path database = state.database();
        state.status.run(
                name,
                progress -> {
                    try (Database stored = Database.open(database)) {
                        writer.accept(stored, progress);
                    }
                    return "Wrote " + file + ".";
                },
                message -> {
                    state.status.say(message);
                    then.run();
                });
    }
}
