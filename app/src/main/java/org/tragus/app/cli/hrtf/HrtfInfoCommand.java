package org.tragus.app.cli.hrtf;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.hrtf.measurement.Clusters;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.HrtfSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Describe an HRTF, and check which way round its ears are.",
        footer = "%nExample: tragus hrtf info builtin:kemar")
public final class HrtfInfoCommand implements Runnable {
    /** The ears' order shows only at a lateral angle with a greater sine than this, about 12 degrees. */
    private static final double MIN_LATERAL_SINE = 0.2;

    private static final int MAX_VALUE_LENGTH = 100;
    private static final int LABEL_WIDTH = 19;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "HRTF", description = HrtfArgument.HELP)
    String name = "";

    public HrtfInfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        HrtfSource source = HrtfSource.open(name, HrtfArgument.FALLBACK_RATE_HZ);
        Hrtf hrtf = source.hrtf();
        List<Direction> directions = Clusters.byDirection(hrtf.directions(), direction -> direction).stream()
                .map(same -> same.get(0))
                .toList();
        Direction leftmost = directions.stream()
                .max(Comparator.comparingDouble(direction -> direction.vector().y()))
                .orElse(new Direction(90, 0));
        Hrir response = hrtf.at(leftmost);
        printRow("HRTF", name);
        source.description().forEach((key, value) -> {
            if (ReadingNotes.ALTERNATIVES.contains(key)) {
                printRow(key, value.replace("; ", System.lineSeparator() + " ".repeat(LABEL_WIDTH + 1)));
            } else {
                printRow(key, abbreviate(value));
            }
        });
        printRow("Sample rate", hrtf.sampleRateHz() + " Hz");
        int taps = response.left().taps().length;
        printRow("Length", Numbers.fill("{} taps, {} ms", taps, 1000.0 * taps / hrtf.sampleRateHz()));
        printRow("Directions", directions.isEmpty() ? "any, computed" : String.valueOf(directions.size()));
        if (!directions.isEmpty()) {
            DoubleSummaryStatistics elevations =
                    directions.stream().mapToDouble(Direction::elevationDeg).summaryStatistics();
            printRow(
                    "Elevations",
                    Numbers.fill(
                            "{} to {} deg",
                            roundToHundredths(elevations.getMin()),
                            roundToHundredths(elevations.getMax())));
            printRow(
                    "Horizontal plane",
                    directions.stream()
                                    .filter(direction -> Math.abs(direction.elevationDeg()) < 1)
                                    .count() + " directions");
        }
        printRow(
                "Furthest left",
                Numbers.fill(
                        "{}: ITD {} us, ILD {} dB",
                        leftmost,
                        Math.round(response.itdSeconds() * 1e6),
                        Math.rint(response.ildDb() * 10) / 10));
        boolean lateral = directions.isEmpty()
                || directions.stream()
                        .anyMatch(direction -> Math.abs(direction.vector().y()) > MIN_LATERAL_SINE);
        String order = hrtf.earsReversed() ? "reversed" : "the right way round";
        printRow("Ears", lateral ? order : "cannot be judged without a direction to the side");
        printRow("SHA-256", source.sha256());
        source.warnings().forEach(terminal::warn);
        if (hrtf.earsReversed()) {
            terminal.warn(source.reversalNotice() + "; the modification swap-ears corrects it");
        }
    }

    private static double roundToHundredths(double degrees) {
        return Math.rint(degrees * 100) / 100;
    }

    private static String abbreviate(String text) {
        String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ");
        return line.length() > MAX_VALUE_LENGTH ? line.substring(0, MAX_VALUE_LENGTH - 3) + "..." : line;
    }

    private void printRow(String label, String value) {
        terminal.print(String.format(Locale.ROOT, "%-" + LABEL_WIDTH + "s %s", label + ":", value));
    }
}
