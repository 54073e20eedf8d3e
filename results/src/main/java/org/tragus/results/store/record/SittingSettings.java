package org.tragus.results.store.record;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tragus.protocols.format.Measures;
import org.tragus.protocols.format.ProtocolDesign;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.Numbers;

/**
 * The settings of one sitting that are not factors: its level, calibration, parameters, input files and protocol text.
 */
public record SittingSettings(
        int session,
        int firstTrial,
        String subject,
        String protocol,
        String listener,
        Map<String, SittingSettings.Value> values) {
    static final String LEVEL = "level";
    static final String CALIBRATION = "calibration";
    static final String INPUTS = "inputs";
    static final String TEXT = "text";
    private static final Value UNSET = new Value("", "unset", false);
    private static final String SITTINGS_WITH_TRIALS = """
            SELECT session, first_trial, subject, protocol, sessions.listener AS who, sessions.protocol_text AS text, level,
                calibration, calibration_device, calibration_headphones, left_db_spl, right_db_spl
            FROM sittings AS this JOIN sessions USING (session)
            WHERE first_trial <= coalesce((SELECT max(trial) FROM trials WHERE session = this.session), 1)
                AND this.rowid = (SELECT max(rowid) FROM sittings WHERE session = this.session AND first_trial = this.first_trial)
            ORDER BY session, first_trial""";

    /**
     * @param identity equal for equal settings; a file counts by its contents, so that moving it changes nothing
     * @param chosen whether the experimenter chose it as a condition, so that it cannot be a trait of the subject
     * @param isDefault whether it is a parameter's default, which differs only if the protocol was edited
     */
    record Value(String identity, String shown, boolean chosen, boolean isDefault) {
        Value(String identity, String shown, boolean chosen) {
            this(identity, shown, chosen, false);
        }
    }

    private record Parameter(String name, String value, boolean given, boolean fromAttribute) {}

    Value value(String name) {
        return values.getOrDefault(name, UNSET);
    }

    /** The sittings of these sessions that have trials, in order. A session without any trial has its last sitting. */
    public static List<SittingSettings> read(Sql sql, Set<Integer> sessions) {
        Map<Integer, List<Parameter>> parameters = new HashMap<>();
        sql.stream(
                "SELECT session, name, value, given IS NOT NULL, EXISTS (SELECT 1 FROM attributes JOIN sessions USING (subject)"
                        + " WHERE session = parameters.session AND (attributes.value = given OR parameters.name = ?))"
                        + " FROM parameters ORDER BY session, position",
                row -> Map.entry(
                        row.getInt(1),
                        new Parameter(row.getString(2), row.getString(3), row.getBoolean(4), row.getBoolean(5))),
                found -> parameters
                        .computeIfAbsent(found.getKey(), session -> new ArrayList<>())
                        .add(found.getValue()),
                Measures.PARAMETER);
        Map<Integer, Map<String, String>> inputs = new HashMap<>();
        sql.stream(
                "SELECT session, name, sha256 FROM inputs WHERE name != 'none' ORDER BY session, position",
                row -> Map.entry(row.getInt(1), Map.entry(row.getString(2), row.getString(3))),
                found -> inputs.computeIfAbsent(found.getKey(), session -> new LinkedHashMap<>())
                        .put(found.getValue().getKey(), found.getValue().getValue()));
        // Parsing costs time, and is not needed if all sessions have the same text.
        boolean severalTexts = sql.number(
                        "SELECT count(*) FROM sessions WHERE protocol_text != (SELECT protocol_text FROM sessions ORDER BY session LIMIT 1)")
                > 0;
        Map<String, String> designOfText = new HashMap<>();
        Map<String, Value> designs = new HashMap<>();
        Sql.Row<SittingSettings> reader = row -> {
            int session = row.getInt("session");
            String level = row.getString("level");
            String design = designOfText.computeIfAbsent(
                    row.getString("text"), text -> severalTexts ? ProtocolDesign.of(text) : text);
            designs.putIfAbsent(design, new Value("design " + session, "as in session " + session, true));
            Map<String, Value> values = new LinkedHashMap<>();
            values.put(LEVEL, new Value(withoutSpaces(level), level, true));
            values.put(CALIBRATION, calibration(row));
            values.put(TEXT, designs.getOrDefault(design, UNSET));
            addParameters(parameters.getOrDefault(session, List.of()), inputs.getOrDefault(session, Map.of()), values);
            String subject = row.getString("subject");
            return new SittingSettings(
                    session,
                    row.getInt("first_trial"),
                    subject,
                    row.getString("protocol"),
                    row.getString("who"),
                    values);
        };
        return sql.list(SITTINGS_WITH_TRIALS, reader).stream()
                .filter(sitting -> sessions.contains(sitting.session()))
                .toList();
    }

    private static Value calibration(ResultSet row) throws SQLException {
        String name = row.getString("calibration");
        if (name == null) {
            return new Value("", "none", false);
        }
        double left = row.getDouble("left_db_spl");
        double right = row.getDouble("right_db_spl");
        return new Value(
                row.getString("calibration_device") + "\n" + row.getString("calibration_headphones") + "\n" + left
                        + "\n" + right,
                left == right
                        ? Numbers.fill("{} ({} dB SPL)", name, left)
                        : Numbers.fill("{} ({}/{} dB SPL)", name, left, right),
                false);
    }

    private static void addParameters(
            List<Parameter> parameters, Map<String, String> inputs, Map<String, Value> values) {
        Map<String, String> unclaimed = new LinkedHashMap<>(inputs);
        unclaimed.keySet().removeIf(file -> file.startsWith("builtin:"));
        for (Parameter parameter : parameters) {
            List<String> files = inputs.keySet().stream()
                    .filter(file -> names(parameter.value(), file))
                    .toList();
            files.forEach(unclaimed::remove);
            Value value = files.isEmpty()
                    ? new Value(
                            withoutSpaces(parameter.value()),
                            parameter.value(),
                            parameter.given()
                                    && !parameter.fromAttribute()
                                    && !parameter.value().equals("none"),
                            !parameter.given())
                    : new Value(
                            files.stream().map(inputs::get).collect(Collectors.joining(" ")),
                            fileNames(files),
                            false,
                            !parameter.given());
            // A parameter called "level" usually is the sound level. If it is something else, the two count as one.
            values.merge(
                    parameter.name(),
                    value,
                    (builtIn, own) -> builtIn.identity().equals(own.identity())
                            ? builtIn
                            : new Value(
                                    builtIn.identity() + "\n" + own.identity(),
                                    builtIn.shown() + " and " + own.shown(),
                                    builtIn.chosen() || own.chosen()));
        }
        if (!unclaimed.isEmpty()) {
            values.putIfAbsent(
                    INPUTS,
                    new Value(String.join(" ", unclaimed.values()), fileNames(List.copyOf(unclaimed.keySet())), false));
        }
    }

    /** Whether a parameter's value names the file, or the folder that holds it. */
    private static boolean names(String value, String file) {
        return value.contains(file)
                || (!value.isEmpty() && (file.startsWith(value + "/") || file.startsWith(value + "\\")));
    }

    private static String fileNames(List<String> files) {
        List<String> names = files.stream()
                .limit(3)
                .map(file -> file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1))
                .toList();
        return String.join(" + ", names)
                + (files.size() > names.size() ? " + " + (files.size() - names.size()) + " more" : "");
    }

    private static String withoutSpaces(String text) {
        return text.replace(" ", "");
    }
}
