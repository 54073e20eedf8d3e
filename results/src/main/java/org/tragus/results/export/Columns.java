package org.tragus.results.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.results.analysis.AddedColumns;
import org.tragus.results.analysis.session.TournamentStanding;
import org.tragus.results.store.record.PoseRecord;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.table.Cell;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.input.Words;

/** The columns of each table. */
final class Columns {
    private static final List<Column<RunRecord>> SESSION = List.of(
            Column.text("subject", RunRecord::subject),
            Column.text("protocol", RunRecord::protocol),
            Column.whole("session", RunRecord::session));
    private static final Column<RunRecord> BLOCK = Column.text("block", RunRecord::block);
    private static final Column<RunRecord> RUN = Column.whole("run", RunRecord::run);
    private static final Column<RunRecord> VARIABLE = Column.text(
            "variable", run -> run.design().variable().map(Variable::name).orElse(""));
    private static final Column<RunRecord> UNIT = Column.text("unit", RunRecord::unit);
    private static final Column<RunRecord> LISTENER = Column.text("listener", RunRecord::listener);
    private static final Column<RunRecord> REPEAT = Column.whole("repeat", RunRecord::repeat);
    private static final Column<RunRecord> TRAINING = Column.flag("training", run -> Optional.of(run.training()));

    private static final Column<TrialRecord> TRIAL = Column.whole("trial", TrialRecord::trial);
    private static final Column<TrialRecord> EXPECTED = new Column<>("expected", trial -> Cell.level(trial.expected()));
    private static final Column<TrialRecord> RESPONSE_MS = new Column<>(
            "response_ms", trial -> Cell.of(Math.rint(trial.responseMs().orElse(Double.NaN))));
    private static final Column<TrialRecord> MIRRORED = Column.flag("mirrored", trial -> Optional.of(trial.mirrored()));
    private static final Column<TrialRecord> REPLAYS = Column.whole("replays", TrialRecord::replays);
    private static final Column<TrialRecord> SPOILT = Column.text("spoilt", TrialRecord::spoilt);
    private static final List<Column<TrialRecord>> TARGET = direction("target", TrialRecord::target);

    private final List<Column<RunRecord>> factors;

    private final AddedColumns added;

    Columns(List<String> factors, AddedColumns added) {
        this.added = added;
        this.factors = factors.stream()
                .map(factor -> new Column<RunRecord>(
                        factor, run -> Cell.level(run.levels().getOrDefault(factor, ""))))
                .toList();
    }

    List<Column<RunRecord>> thresholds() {
        return join(List.of(
                SESSION,
                List.of(BLOCK, RUN),
                factors,
                List.of(
                        VARIABLE,
                        Column.number("threshold", RunRecord::threshold),
                        UNIT,
                        Column.number("sd", RunRecord::sd),
                        Column.whole("trials", RunRecord::trials),
                        Column.text("status", RunRecord::status),
                        LISTENER,
                        Column.number("sd_log10", RunRecord::sdLog10),
                        REPEAT,
                        TRAINING,
                        bound("low_68", RunRecord.Intervals::low68),
                        bound("high_68", RunRecord.Intervals::high68),
                        bound("low_95", RunRecord.Intervals::low95),
                        bound("high_95", RunRecord.Intervals::high95),
                        Column.flag(
                                added.name("too_loud"),
                                run -> Optional.of(run.tooLoudAfterTrial().isPresent())))));
    }

    private Column<RunRecord> bound(String name, ToDoubleFunction<RunRecord.Intervals> bound) {
        return Column.number(
                added.name(name),
                run -> run.intervals().stream().mapToDouble(bound).findFirst());
    }

    private Column<TrialRecord> mutedMs() {
        return new Column<>(
                added.name("muted_ms"),
                trial -> Cell.of(Math.rint(trial.mutedMs().orElse(Double.NaN))));
    }

    /** The columns that end every table, where they apply. */
    <T> List<Column<T>> ending(Function<T, String> setup, Function<T, List<RunRecord>> runs) {
        List<Column<T>> columns = new ArrayList<>();
        if (added.withSetup()) {
            columns.add(Column.text(added.name(AddedColumns.SETUP), setup));
        }
        if (added.withExcluded()) {
            columns.add(Column.text(added.name(AddedColumns.EXCLUDED), runs.andThen(AddedColumns::reasons)));
        }
        return columns;
    }

    List<Column<TrialRecord>> trials() {
        return join(List.of(
                ofRun(SESSION),
                List.of(TRIAL),
                ofRun(List.of(BLOCK, RUN)),
                ofRun(factors),
                List.of(
                        VARIABLE.of(TrialRecord::run),
                        Column.number("value", TrialRecord::value),
                        UNIT.of(TrialRecord::run),
                        EXPECTED,
                        new Column<>("response", trial -> Cell.level(trial.response())),
                        Column.flag("correct", TrialRecord::correct),
                        RESPONSE_MS,
                        Column.text("time_utc", TrialRecord::timeUtc),
                        Column.text("audio_sha256", TrialRecord::audioSha256),
                        LISTENER.of(TrialRecord::run),
                        Column.flag("catch", trial -> Optional.of(trial.catchTrial())),
                        MIRRORED,
                        REPLAYS,
                        SPOILT),
                ofRun(List.of(REPEAT, TRAINING)),
                List.of(Column.text("options", TrialRecord::options), mutedMs())));
    }

    List<Column<ResponseItemRecord>> ratings(List<String> compared) {
        return join(List.of(
                through(
                        join(List.of(ofRun(SESSION), List.of(TRIAL), ofRun(List.of(BLOCK, RUN)))),
                        ResponseItemRecord::trial),
                levels(compared),
                List.of(
                        new Column<>("rated", part -> Cell.level(part.part().item())),
                        Column.text("rated_kind", part -> Words.of(part.part().kind())),
                        Column.text("rating_scale", part -> part.part().question()),
                        new Column<>("rating", part -> Cell.level(part.part().answer())),
                        Column.whole("screen_position", part -> part.part().position())),
                through(
                        join(List.of(List.of(MIRRORED, RESPONSE_MS), ofRun(List.of(LISTENER, REPEAT, TRAINING)))),
                        ResponseItemRecord::trial)));
    }

    List<Column<TournamentStanding>> comparisons(List<String> compared) {
        Function<TournamentStanding, RunRecord> run =
                standing -> standing.first().run();
        return join(List.of(
                through(join(List.of(SESSION, List.of(BLOCK, RUN))), run),
                through(levels(compared), TournamentStanding::first),
                List.of(
                        new Column<>("compared", standing -> Cell.level(standing.level())),
                        Column.whole("wins", TournamentStanding::wins),
                        Column.whole("games", TournamentStanding::games),
                        Column.flag(
                                "winner",
                                standing -> run.apply(standing).winner().map(standing.level()::equals))),
                through(List.of(Column.text("status", RunRecord::status), LISTENER, REPEAT, TRAINING), run)));
    }

    List<Column<ResponseItemRecord>> forms() {
        return join(List.of(
                through(
                        join(List.of(ofRun(SESSION), List.of(TRIAL, BLOCK.of(TrialRecord::run)))),
                        ResponseItemRecord::trial),
                List.of(
                        Column.text("field", part -> part.part().item()),
                        Column.text("field_type", part -> Words.of(part.part().kind())),
                        Column.text("question", part -> part.part().question()),
                        new Column<>(
                                "answer",
                                part -> part.part().kind() == ResponseItem.Kind.NUMBER
                                        ? Cell.level(part.part().answer())
                                        : Cell.text(part.part().answer()))),
                through(
                        List.of(Column.text("time_utc", TrialRecord::timeUtc), LISTENER.of(TrialRecord::run)),
                        ResponseItemRecord::trial)));
    }

    private static List<Column<ResponseItemRecord>> levels(List<String> factors) {
        return factors.stream()
                .map(factor -> new Column<ResponseItemRecord>(
                        factor, part -> Cell.level(part.levels().getOrDefault(factor, ""))))
                .toList();
    }

    List<Column<TrialRecord>> localization() {
        return join(List.of(
                ofRun(SESSION),
                List.of(TRIAL, BLOCK.of(TrialRecord::run)),
                ofRun(factors),
                TARGET,
                direction("response", TrialRecord::pointed),
                List.of(MIRRORED, REPLAYS, RESPONSE_MS),
                ofRun(List.of(LISTENER, TRAINING)),
                List.of(mutedMs())));
    }

    List<Column<Confusion>> confusions() {
        List<Column<TrialRecord>> place = join(List.of(
                ofRun(SESSION),
                ofRun(List.of(BLOCK)),
                ofRun(factors),
                TARGET,
                List.of(
                        Column.text(
                                "group", trial -> trial.run().design().group().orElse("")),
                        EXPECTED)));
        return join(List.of(
                through(place, Confusion::first),
                List.of(
                        Column.text("response", Confusion::response),
                        Column.whole("count", Confusion::count),
                        Column.whole("trials", Confusion::trials),
                        Column.number("proportion", cell -> OptionalDouble.of((double) cell.count() / cell.trials()))),
                through(ofRun(List.of(LISTENER, TRAINING)), Confusion::first)));
    }

    List<Column<PoseRecord>> poses() {
        return join(List.of(
                through(join(List.of(ofRun(SESSION), List.of(TRIAL, BLOCK.of(TrialRecord::run)))), PoseRecord::trial),
                List.of(
                        Column.whole("play", PoseRecord::play),
                        Column.whole("audio_block", pose -> pose.change().block()),
                        Column.number("time_s", pose -> OptionalDouble.of(pose.seconds())),
                        angle("yaw_deg", Rotation::yawDeg),
                        angle("pitch_deg", Rotation::pitchDeg),
                        angle("roll_deg", Rotation::rollDeg)),
                through(List.of(SPOILT, LISTENER.of(TrialRecord::run)), PoseRecord::trial)));
    }

    private static Column<PoseRecord> angle(String name, ToDoubleFunction<Rotation> degrees) {
        return Column.number(
                name,
                pose -> OptionalDouble.of(
                        Math.rint(degrees.applyAsDouble(pose.change().pose()) * 1e6) / 1e6));
    }

    private static List<Column<TrialRecord>> direction(
            String prefix, Function<TrialRecord, Optional<Direction>> direction) {
        return List.of(
                Column.number(
                        prefix + "_azimuth_deg",
                        trial -> direction.apply(trial).stream()
                                .mapToDouble(Direction::azimuthDeg)
                                .findFirst()),
                Column.number(
                        prefix + "_elevation_deg",
                        trial -> direction.apply(trial).stream()
                                .mapToDouble(Direction::elevationDeg)
                                .findFirst()));
    }

    private static List<Column<TrialRecord>> ofRun(List<Column<RunRecord>> columns) {
        return through(columns, TrialRecord::run);
    }

    static <T, U> List<Column<U>> through(List<Column<T>> columns, Function<U, T> part) {
        return columns.stream().map(column -> column.of(part)).toList();
    }

    private static <T> List<Column<T>> join(List<List<Column<T>>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }
}
