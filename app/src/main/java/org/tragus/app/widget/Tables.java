package org.tragus.app.widget;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.tragus.results.analysis.Groups;

/** Creates and fills table views whose cells are text. */
public final class Tables {
    private Tables() {}

    public static TableView<List<String>> of(String name, String placeholder) {
        TableView<List<String>> table = Widgets.styled(Widgets.named(new TableView<>(), name), "dense", "striped");
        table.setPlaceholder(Widgets.label(placeholder, "note"));
        return table;
    }

    public static void fill(TableView<List<String>> table, List<String> header, List<List<String>> rows) {
        table.getItems().clear();
        table.getColumns()
                .setAll(IntStream.range(0, header.size())
                        .mapToObj(index -> column(header.get(index), index, rows))
                        .toList());
        table.getItems().setAll(rows);
    }

    private static TableColumn<List<String>, String> column(String name, int index, List<List<String>> rows) {
        TableColumn<List<String>, String> column = new TableColumn<>(name);
        column.setCellValueFactory(
                row -> new ReadOnlyStringWrapper(row.getValue().get(index)));
        column.setComparator(Groups.LEVEL_ORDER);
        int characters = Math.max(
                name.length() + 1,
                rows.stream().mapToInt(row -> row.get(index).length()).max().orElse(0));
        column.setPrefWidth(Math.min(320, 24 + 8.0 * characters));
        return column;
    }
}
