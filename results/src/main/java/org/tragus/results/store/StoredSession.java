package org.tragus.results.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tragus.protocols.procedure.ProcedureSettings;
import org.tragus.protocols.procedure.Threshold;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.session.Journal;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.trial.Run;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Outcome;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.Scorer;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.live.BlockSource;

/** The journal of one session in the database. It locks the session against other programs until it is closed. */
public final class StoredSession implements Journal, AutoCloseable {
    private final Sql sql;
    private final SessionRecord session;
    private final int sampleRateHz;
    private final SessionLock lock;

    StoredSession(Sql sql, SessionRecord session, int sampleRateHz, SessionLock lock) {
        this.sql = sql;
        this.session = session;
        this.sampleRateHz = sampleRateHz;
        this.lock = lock;
    }

    public int number() {
        return session.number();
    }

    public long seed() {
        return session.seed();
    }

    public int enrolment() {
        return session.enrolment();
    }

    @Override
    public Journal.Reader stored() {
        return new StoredTrials(sql, number());
    }

    @Override
    public void record(Entry entry) {
        sql.write(() -> {
            insertTrial(entry.trial(), entry.played(), Optional.of(entry), Optional.empty());
            updateRun(entry.trial(), entry.outcome());
        });
    }

    @Override
    public void recordSpoilt(Trial trial, Played played, String reason) {
        sql.write(() -> insertTrial(trial, played, Optional.empty(), Optional.of(reason)));
    }

    @Override
    public void recordTooLoud(Trial trial, String reason) {
        sql.write(() -> {
            insertRun(trial);
            sql.execute(
                    "UPDATE runs SET status = ?, too_loud_after_trial = ? WHERE session = ? AND run = ?",
                    Threshold.Status.AT_LIMIT.word(),
                    trial.number() - 1,
                    number(),
                    trial.run().number());
            new Annotations(sql).addEvent(number(), "too-loud", reason);
        });
    }

    @Override
    public void note(String kind, String detail) {
        sql.write(() -> new Annotations(sql).addEvent(number(), kind, detail));
    }

    @Override
    public void finish() {
        sql.write(() -> sql.execute(
                "UPDATE sessions SET finished_utc = ? WHERE session = ?", Sql.time(Instant.now()), number()));
    }

    @Override
    public void close() {
        lock.close();
    }

    private void insertTrial(Trial trial, Played played, Optional<Entry> answered, Optional<String> spoilt) {
        TrialStimuli stimuli = trial.stimuli();
        Optional<Response> response = answered.map(entry -> entry.answer().response());
        Optional<Direction> target = trial.target();
        insertRun(trial);
        sql.into("trials")
                .set("session", number())
                .set("trial", trial.number())
                .set("run", trial.run().number())
                .set("value", trial.value())
                .set("catch", trial.isCatch())
                .set("intervals", stimuli.layout().map(layout -> words(layout.intervals(), Words::of)))
                .set(
                        "roves_db",
                        stimuli.layout().map(layout -> words(stimuli.rovesDb(), rove -> Numbers.significant(rove, 6))))
                .set(
                        "options",
                        Optional.of(stimuli.options())
                                .filter(options -> !options.isEmpty())
                                .map(options -> options.stream()
                                        .map(TrialStimuli.Option::label)
                                        .collect(Collectors.joining("; "))))
                .set("expected", trial.expected().map(trial::label))
                .set("mirrored", trial.mirrored())
                .set("target_azimuth_deg", target.map(Direction::azimuthDeg))
                .set("target_elevation_deg", target.map(Direction::elevationDeg))
                .set("spoilt", spoilt)
                .set("response", response.map(trial::label))
                .set("response_code", response.map(Response::code))
                .set("replays", played.replays())
                .set("muted_ms", played.mutedMilliseconds())
                .set("correct", answered.flatMap(entry -> entry.outcome().correct()))
                .set("response_ms", answered.map(entry -> entry.answer().milliseconds()))
                .set("time_utc", Sql.time(answered.map(Entry::time).orElseGet(Instant::now)))
                .set("audio_sha256", played.audioSha256())
                .execute();
        List<ResponseItem> parts = response.map(trial::items).orElse(List.of());
        for (int i = 0; i < parts.size(); i++) {
            ResponseItem part = parts.get(i);
            sql.into("parts")
                    .set("session", number())
                    .set("trial", trial.number())
                    .set("part", i + 1)
                    .set("position", part.position())
                    .set("item", part.item())
                    .set("kind", Words.of(part.kind()))
                    .set("question", part.question())
                    .set("answer", part.answer())
                    .execute();
        }
        insertPlays(trial, played);
    }

    private void insertPlays(Trial trial, Played played) {
        for (int i = 0; i < played.plays().size(); i++) {
            int play = i + 1;
            Played.TrackedPlay sounded = played.plays().get(i);
            sql.into("plays")
                    .set("session", number())
                    .set("trial", trial.number())
                    .set("play", play)
                    .set("clip", sounded.clip())
                    .set("blocks", sounded.blocks())
                    .set("block_frames", BlockSource.FRAMES)
                    .set("sample_rate_hz", sampleRateHz)
                    .execute();
            sql.insertAll(
                    "poses",
                    List.of("session", "trial", "play", "block", "w", "x", "y", "z"),
                    sounded.poses().stream()
                            .map(change -> new Object[] {
                                number(),
                                trial.number(),
                                play,
                                change.block(),
                                change.pose().w(),
                                change.pose().x(),
                                change.pose().y(),
                                change.pose().z()
                            })
                            .toList());
        }
    }

    private void insertRun(Trial trial) {
        Run run = trial.run();
        if (sql.number("SELECT count(*) FROM runs WHERE session = ? AND run = ?", number(), run.number()) > 0) {
            return;
        }
        Optional<ProcedureSettings> method = trial.step().map(Trial.Step::procedure);

        sql.into("runs")
                .set("session", number())
                .set("run", run.number())
                .set("block", run.block().name())
                .set("training", run.block().training())
                .set("repeat", run.repeat())
                .set("stimulus", run.stimulus())
                .set("task", trial.task().name())
                .set(
                        "answers",
                        trial.task().prompt().answers().stream()
                                .map(answer -> answer.replace('\n', ' '))
                                .collect(Collectors.joining("\n")))
                .set("category_group", trial.task().scorer().flatMap(Scorer::group))
                .set("compared", trial.task().runDesign().comparedFactor())
                .set("variable", run.variable().map(Variable::name))
                .set("unit", run.variable().map(variable -> variable.unit().symbol()))
                .set("scale", run.variable().map(variable -> Words.of(variable.scale())))
                .set("harder", run.variable().map(variable -> Words.of(variable.harder())))
                .set("start", run.variable().map(Variable::start))
                .set("min", run.variable().map(Variable::min))
                .set("max", run.variable().map(Variable::max))
                .set(
                        "procedure",
                        method.map(ProcedureSettings::summary)
                                .or(() -> trial.task().procedureSummary()))
                .set("aim", method.map(ProcedureSettings::targetProportion))
                .set("status", "unfinished")
                .set("trials", 0)
                .execute();
        int position = 0;
        for (Map.Entry<String, String> level : run.levels().entrySet()) {
            sql.into("factors")
                    .set("session", number())
                    .set("run", run.number())
                    .set("position", ++position)
                    .set("name", level.getKey())
                    .set("level", level.getValue())
                    .execute();
        }
    }

    private void updateRun(Trial trial, Outcome outcome) {
        Optional<Threshold> threshold = outcome.threshold();
        Optional<Threshold.CredibleIntervals> intervals = threshold.flatMap(Threshold::intervals);
        sql.execute(
                "UPDATE runs SET trials = trials + ?, status = ?, threshold = ?, sd = ?, sd_log10 = ?, low_68 = ?,"
                        + " high_68 = ?, low_95 = ?, high_95 = ?, winner = ? WHERE session = ? AND run = ?",
                trial.isCatch() ? 0 : 1,
                outcome.runEnded()
                        ? threshold
                                .map(Threshold::status)
                                .orElse(Threshold.Status.COMPLETE)
                                .word()
                        : "unfinished",
                threshold.map(Threshold::value).orElse(OptionalDouble.empty()),
                threshold.map(Threshold::sd).orElse(OptionalDouble.empty()),
                threshold.map(Threshold::sdLog10).orElse(OptionalDouble.empty()),
                intervals.map(Threshold.CredibleIntervals::low68),
                intervals.map(Threshold.CredibleIntervals::high68),
                intervals.map(Threshold.CredibleIntervals::low95),
                intervals.map(Threshold.CredibleIntervals::high95),
                outcome.winner(),
                number(),
                trial.run().number());
    }

    private static <T> String words(List<T> items, Function<T, String> word) {
        return items.stream().map(word).collect(Collectors.joining(" "));
    }
}
