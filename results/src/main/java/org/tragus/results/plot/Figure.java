package org.tragus.results.plot;

import java.util.List;
import java.util.Map;
import org.tragus.stimuli.input.Numbers;

/**
 * A grid of equally sized panels under a legend.
 *
 * @param legend colours by their meanings
 */
public record Figure(String description, List<Panel> panels, int columns, Map<String, String> legend) {
    public String svg() {
        int width = panels.get(0).width;
        int height = panels.get(0).height;
        int top = legend.isEmpty() ? 0 : 26;
        int totalWidth = width * Math.min(columns, panels.size());
        int totalHeight = top + height * ((panels.size() + columns - 1) / columns);
        StringBuilder marks = new StringBuilder();
        int left = 56;
        for (Map.Entry<String, String> entry : legend.entrySet()) {
            marks.append(Numbers.fill(
                            "<rect x=\"{}\" y=\"4\" width=\"12\" height=\"12\" fill=\"{}\"/>", left, entry.getValue()))
                    .append(Panel.text(left + 17, 14, "start", "", entry.getKey()));
            left += 36 + 7 * entry.getKey().length();
        }
        for (int i = 0; i < panels.size(); i++) {
            marks.append(Numbers.fill(
                    "<g transform=\"translate({},{})\">{}</g>",
                    i % columns * width,
                    top + i / columns * height,
                    panels.get(i).svg()));
        }
        totalWidth = Math.max(totalWidth, left);
        return Numbers.fill(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"{}\">"
                        + "<title>{}</title><rect width=\"100%\" height=\"100%\" fill=\"white\"/>{}</svg>",
                totalWidth, totalHeight, totalWidth, totalHeight, Panel.INK, Markup.escape(description), marks);
    }
}
