package org.tragus.app.cli.study;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.cli.terminal.TextTable;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.rehearsal.Rehearsal;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Rehearse many whole sessions in memory, and report how well each threshold is found.",
        footer = "%nExample: tragus simulate itd-jnd --listener psychometric:threshold=40us --sessions 1000")
public final class SimulateCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ProtocolOptions options = new ProtocolOptions();

    @Option(
            names = "--listener",
            required = true,
            paramLabel = "SPEC",
            description = "psychometric:threshold=40us, acoustic, script:110100 or random.")
    String listener = "";

    @Option(names = "--sessions", paramLabel = "N", description = "How many (default: 100).")
    int sessions = 100;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw (default: 1).")
    long seed = 1;

    @Option(names = "--json", description = "Print JSON instead of a table.")
    boolean json;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        BadInputException.require(sessions >= 1 && sessions <= 1_000_000, "--sessions must be from 1 to 1000000");
        Protocol protocol = options.read(terminal);
        Rehearsal rehearsal = terminal.computeWithProgress(
                "Simulating",
                progress -> Rehearsal.of(
                        protocol, ListenerSpec.read(listener, protocol, terminal::warn), sessions, seed, progress));
        if (json) {
            terminal.print(new GsonBuilder()
                    .setPrettyPrinting()
                    .serializeNulls()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(json(protocol, rehearsal)));
        } else {
            printTable(protocol, rehearsal);
        }
    }

    private void printTable(Protocol protocol, Rehearsal rehearsal) {
        terminal.print(Numbers.fill(
                "{}: {} with {}\n", protocol.name(), Numbers.count(sessions, "simulated session"), listener));
        TextTable table = new TextTable(
                "block",
                "condition",
                "runs",
                "threshold",
                "bias",
                "sd",
                "unit",
                "at-limit",
                "not-converged",
                "correct %",
                "error deg");
        for (Rehearsal.Row row : rehearsal.conditions()) {
            DoubleFunction<String> formatValue =
                    value -> TextTable.fixed(value, Math.abs(row.thresholds().getMean()) < 10 ? 3 : 1);
            Function<Threshold.Status, String> count =
                    status -> row.variable().isPresent() ? String.valueOf(row.count(status)) : "-";
            table.add(
                    row.block(),
                    TextTable.levels(row.levels()),
                    String.valueOf(row.allRuns()),
                    formatValue.apply(row.thresholds().getMean()),
                    formatValue.apply(row.bias()),
                    formatValue.apply(row.thresholds().getStandardDeviation()),
                    row.variable()
                            .map(variable -> variable.unit().symbol())
                            .filter(symbol -> !symbol.isEmpty())
                            .orElse("-"),
                    count.apply(Threshold.Status.AT_LIMIT),
                    count.apply(Threshold.Status.NOT_CONVERGED),
                    TextTable.fixed(100 * row.correct().getMean(), 1),
                    TextTable.fixed(row.errorsDeg().getMean(), 1));
        }
        table.print(terminal);
        terminal.print(Numbers.fill(
                "\nA session has {} trials ({} to {}), and takes about {} min.",
                Math.round(rehearsal.trials().getMean()),
                rehearsal.trials().getMin(),
                rehearsal.trials().getMax(),
                Math.max(1, Math.round(rehearsal.minutes().getMean()))));
    }

    private JsonObject json(Protocol protocol, Rehearsal rehearsal) {
        JsonObject summary = new JsonObject();
        summary.addProperty("protocol", protocol.name());
        summary.addProperty("listener", listener);
        summary.addProperty("sessions", sessions);
        summary.addProperty("seed", seed);
        put(summary, "trials_mean", rehearsal.trials().getMean());
        put(summary, "trials_min", rehearsal.trials().getMin());
        put(summary, "trials_max", rehearsal.trials().getMax());
        put(summary, "minutes_mean", rehearsal.minutes().getMean());
        JsonArray conditions = new JsonArray();
        rehearsal.conditions().forEach(row -> conditions.add(json(row)));
        summary.add("conditions", conditions);
        return summary;
    }

    private static JsonObject json(Rehearsal.Row row) {
        JsonObject levels = new JsonObject();
        row.levels().forEach(levels::addProperty);
        JsonObject object = new JsonObject();
        object.addProperty("block", row.block());
        object.add("factors", levels);
        object.addProperty(
                "unit", row.variable().map(variable -> variable.unit().symbol()).orElse(null));
        object.addProperty("runs", row.allRuns());
        object.addProperty("at_limit", row.count(Threshold.Status.AT_LIMIT));
        object.addProperty("not_converged", row.count(Threshold.Status.NOT_CONVERGED));
        put(object, "true_threshold", row.truth().orElse(Double.NaN));
        put(object, "threshold", row.thresholds().getMean());
        put(object, "bias", row.bias());
        put(object, "sd", row.thresholds().getStandardDeviation());
        put(object, "proportion_correct", row.correct().getMean());
        put(object, "error_deg", row.errorsDeg().getMean());
        return object;
    }

    private static void put(JsonObject object, String name, double value) {
        object.addProperty(name, Double.isFinite(value) ? new BigDecimal(Numbers.significant(value, 9)) : null);
    }
}
