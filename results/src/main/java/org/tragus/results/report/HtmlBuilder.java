package org.tragus.results.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tragus.protocols.plan.Condition;
import org.tragus.results.plot.Figure;
import org.tragus.results.plot.Markup;
import org.tragus.results.plot.Panel;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.TextFile;

/** Collects the report's body. Everything that it is given is text, and is escaped. */
final class HtmlBuilder {
    private static final int MAX_UNFOLDED_ROWS = 24;
    private static final int MAX_PANEL_ROWS = 4;

    private final StringBuilder body = new StringBuilder();
    private boolean simulated;
    private final List<Report.Picture> pictures = new ArrayList<>();
    private final Map<String, String> headings = new HashMap<>();

    void element(String tag, String text) {
        headings.put(tag, text);
        element(tag, "", text);
    }

    void element(String tag, String style, String text) {
        body.append(Numbers.fill(
                "<{}{}>{}</{}>\n", tag, style.isEmpty() ? "" : " class=\"" + style + "\"", Markup.escape(text), tag));
    }

    void section(boolean ofSimulation, Runnable contents) {
        simulated = ofSimulation;
        body.append("<section>\n");
        contents.run();
        body.append("</section>\n");
    }

    /** A second-level heading within a section. */
    void subsection(String heading) {
        headings.put("h2", heading);
        element("h2", "setup", heading);
    }

    /** A table that is folded away under its summary if it is long. */
    void foldedTable(String summary, Table table) {
        int rows = table.toList().size();
        body.append(rows > MAX_UNFOLDED_ROWS ? "<details>" : "<details open>");
        element("summary", summary + " (" + Numbers.count(rows, "row") + ")");
        table(table);
        body.append("</details>\n");
    }

    void warnings(List<String> items) {
        list("warnings", items);
    }

    void list(String style, List<String> items) {
        body.append("<ul class=\"").append(style).append("\">\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
    }

    List<Report.Picture> pictures() {
        return List.copyOf(pictures);
    }

    void figure(Figure figure) {
        pictures.add(new Report.Picture(
                headings.get("h2") + (simulated ? " (simulated). " : ". ") + headings.get("h3"), figure));
        body.append(Numbers.fill(
                "<figure>{}<figcaption>Figure {}. {} </figcaption></figure>\n",
                figure.svg(),
                pictures.size(),
                Markup.escape(figure.description())));
    }

    /** Spreads the panels over as many figures as it takes for each to fit on a printed page. */
    void figures(String description, List<Panel> panels, int columns, Map<String, String> legend) {
        int perFigure = columns * MAX_PANEL_ROWS;
        for (int from = 0; from < panels.size(); from += perFigure) {
            figure(new Figure(
                    description, panels.subList(from, Math.min(panels.size(), from + perFigure)), columns, legend));
        }
    }

    void table(Table table) {
        List<List<Cell>> rows = table.toList();
        IntFunction<String> style =
                column -> rows.stream().anyMatch(row -> row.get(column).numeric()) ? "number" : "";
        List<String> styles =
                IntStream.range(0, table.header().size()).mapToObj(style).toList();
        body.append("<div class=\"table\"><table><thead><tr>");
        IntStream.range(0, styles.size())
                .forEach(column ->
                        element("th", styles.get(column), table.header().get(column)));
        body.append("</tr></thead><tbody>\n");
        for (List<Cell> row : rows) {
            body.append("<tr>");
            IntStream.range(0, styles.size())
                    .forEach(column ->
                            element("td", styles.get(column), row.get(column).text()));
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
    }

    /** Formats a number with fixed decimals, or as a dash if it is not finite. */
    static Cell fixed(double value, int decimals) {
        return new Cell(Double.isFinite(value) ? Numbers.fixed(value, decimals) : "\u2013", true);
    }

    static String condition(RunRecord run) {
        return run.levels().isEmpty() ? run.block() : Condition.inWords(run.levels());
    }

    /** The name of a row or panel. The listener is added if the ID was simulated in more than one way. */
    static String participant(RunRecord run, List<RunRecord> all) {
        boolean ambiguous = all.stream()
                .anyMatch(other -> other.subject().equals(run.subject())
                        && !other.listener().equals(run.listener()));
        return run.subject() + (ambiguous ? " (" + run.listener() + ")" : "");
    }

    String page(String title) {
        return Numbers.fill(
                "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">"
                        + "<title>{}</title><style>\n{}</style></head><body>\n{}<script>\n{}</script></body></html>\n",
                Markup.escape(title),
                TextFile.resource(HtmlBuilder.class, "report.css"),
                body,
                TextFile.resource(HtmlBuilder.class, "report.js"));
    }
}
