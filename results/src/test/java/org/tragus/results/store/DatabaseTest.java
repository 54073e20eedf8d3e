package org.tragus.results.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.record.TrialRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Prerequisites;

class DatabaseTest {
    private static final Protocol SMALL = Drafts.parse(Drafts.SMALL);

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("lab? #1 100% é.db");
    }

    private static Sitting sitting(String subject, String listener) {
        return new Sitting(
                subject, listener, new Sitting.Equipment("none", "none", "test"), OptionalLong.empty(), false);
    }

    /** Runs as far as the script goes, and gives the session's number and the subject's place in the enrolment. */
    private List<Integer> attend(Protocol protocol, Sitting sitting, String digits) {
        try (Database database = Database.create(file());
                StoredSession session = database.attend(protocol, sitting)) {
            SessionRunner runner =
                    new SessionRunner(protocol, session.seed(), session.enrolment(), session, warning -> {});
            Throwable thrown = catchThrowable(() -> runner.run(
                    Player.SILENT,
                    ListenerSpec.parse("script:" + digits, protocol).listener(0)));
            assertThat(thrown == null || thrown instanceof SessionStoppedException)
                    .as(String.valueOf(thrown))
                    .isTrue();
            return List.of(session.number(), session.enrolment());
        }
    }

    private List<String> query(String query) {
        try (Sql sql = new Sql(file(), false)) {
            return sql.list(query, row -> row.getString(1));
        }
    }

    @Test
    void onlyAnUnfinishedSessionIsContinued() {
        assertThat(attend(SMALL, sitting("A", "script:101"), "101")).containsExactly(1, 0);
        assertThat(attend(SMALL, sitting("B", "random"), "1")).containsExactly(2, 1);
        assertThat(attend(SMALL, sitting("A", "script:10111111"), "10111111")).containsExactly(1, 0);
        assertThat(attend(SMALL, sitting("A", "random"), "1")).containsExactly(3, 0);
        assertThat(attend(SMALL, sitting("B", "script:11"), "11")).containsExactly(2, 1);
        assertThat(query("SELECT listener FROM sessions"))
                .containsExactly("script:10111111", "random then script:11", "random");
        assertThat(query("SELECT first_trial FROM sittings WHERE session = 1")).containsExactly("1", "4");
    }

    @Test
    void aSimulationNeitherContinuesAPersonsSessionNorTakesAPlaceInTheirLatinSquare() {
        assertThat(attend(SMALL, sitting("A", Sitting.HUMAN), "1")).containsExactly(1, 0);
        assertThat(attend(SMALL, sitting("A", "random"), "1")).containsExactly(2, 0);
        assertThat(attend(SMALL, sitting("X", "random"), "1")).containsExactly(3, 1);
        assertThat(attend(SMALL, sitting("B", Sitting.HUMAN), "1")).containsExactly(4, 1);
        assertThat(attend(SMALL, sitting("A", Sitting.HUMAN), "11")).containsExactly(1, 0);
    }

    @Test
    void aChangedProtocolOrSeedNeedsANewSession() {
        attend(
                SMALL,
                new Sitting("A", "random", new Sitting.Equipment("none", "none", "test"), OptionalLong.of(5), false),
                "101");
        Protocol changed = Drafts.parse(Drafts.edit(Drafts.SMALL, "60 ms", "70 ms"));
        assertThatThrownBy(() -> attend(
                        changed,
                        new Sitting(
                                "A",
                                "random",
                                new Sitting.Equipment("none", "none", "test"),
                                OptionalLong.of(6),
                                false),
                        "1"))
                .hasMessageContainingAll("first on line 9", "the seed was 5 and is now 6", "--new-session");
        assertThat(attend(
                        changed,
                        new Sitting(
                                "A",
                                "random",
                                new Sitting.Equipment("none", "none", "test"),
                                OptionalLong.empty(),
                                true),
                        "1"))
                .containsExactly(2, 0);
        assertThat(query("SELECT count(*) FROM trials GROUP BY session")).containsExactly("3", "1");
    }

    @Test
    void whatASessionWasMadeFromIsThereForPlainSqlInTheOneFile() throws Exception {
        Prerequisites.programs("sqlite3");
        String subject = "O'Brien'); DROP TABLE trials; --";
        Protocol protocol = ProtocolReader.parse(Drafts.SMALL, "study.yaml", folder, Map.of("hrtf", "builtin:kemar"));
        try (Database database = Database.create(file());
                StoredSession session = database.attend(
                        protocol,
                        new Sitting(
                                subject,
                                "random",
                                new Sitting.Equipment("card, 48000 Hz", "none", "1.2"),
                                OptionalLong.of(7),
                                false))) {
            new SessionRunner(protocol, 7, 0, session, warning -> {})
                    .run(Player.SILENT, ListenerSpec.parse("random", protocol).listener(7));
            Files.copy(file(), folder.resolve("copy.db"));
        }
        String query =
                "SELECT subject, seed, length(sessions.protocol_text), parameters.value, substr(sha256, 1, 8), audio_format, program_version,"
                        + " (SELECT count(*) FROM trials) FROM sessions, parameters, inputs, sittings";
        Process sqlite = new ProcessBuilder("sqlite3", folder.resolve("copy.db").toString(), query).start();
        // The hash is sha256sum's of the file in Debian's libmysofa1.
        assertThat(new String(sqlite.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(subject + "|7|" + Drafts.SMALL.length() + "|builtin:kemar|2768ac84|card, 48000 Hz|1.2|8");
    }

    @Test
    void aSessionThatIsRunningCannotBeJoinedButAnotherSubjectsCanRun() {
        try (Database database = Database.create(file());
                StoredSession running = database.attend(SMALL, sitting("A", "random"))) {
            assertThatThrownBy(() -> attend(SMALL, sitting("A", "random"), "1"))
                    .hasMessageContaining("already running");
            assertThat(attend(SMALL, sitting("B", "random"), "1").get(0)).isNotEqualTo(running.number());
        }
        assertThat(attend(SMALL, sitting("A", "random"), "1")).containsExactly(1, 0);
    }

    @Test
    void aReaderKeepsItsSnapshotWhileASessionWrites() {
        attend(SMALL, sitting("A", "random"), "11");
        List<Integer> seen = new ArrayList<>();
        try (Database reader = Database.open(file())) {
            reader.read(Filter.USUAL, results -> {
                assertThat(results.factors()).containsExactly("azimuth");
                attend(SMALL, sitting("A", "random"), "1111");
                results.forEachTrial(trial -> seen.add(trial.trial()));
            });
        }
        assertThat(seen).containsExactly(1, 2);
        assertThat(query("SELECT count(*) FROM trials")).containsExactly("4");
    }

    @Test
    void aFailedMigrationChangesNothing() {
        attend(SMALL, sitting("A", "random"), "101");
        try (Sql sql = new Sql(file(), false)) {
            assertThatThrownBy(() -> later("ALTER TABLE trials ADD COLUMN half TEXT; NOT SQL")
                            .migrate(sql))
                    .isInstanceOf(StoreException.class);
            assertThat(sql.number("SELECT count(*) FROM pragma_table_info('trials') WHERE name = 'half'"))
                    .isZero();
        }
    }

    private void migrateThreeTrials() {
        attend(SMALL, sitting("A", "random"), "101");
        try (Sql sql = new Sql(file(), false)) {
            later("ALTER TABLE trials ADD COLUMN added TEXT DEFAULT 'x'").migrate(sql);
        }
    }

    @Test
    void aMigrationKeepsTheData() {
        migrateThreeTrials();
        assertThat(query("SELECT correct || added FROM trials")).containsExactly("1x", "0x", "1x");
    }

    @Test
    void aMigrationLeavesABackup() {
        migrateThreeTrials();

        try (Database backup = Database.open(
                Path.of(file() + ".schema-" + Schema.CURRENT.steps().size() + ".backup"))) {
            List<TrialRecord> trials = new ArrayList<>();
            backup.read(Filter.USUAL, results -> results.forEachTrial(trials::add));
            assertThat(trials).hasSize(3);
        }
    }

    @Test
    void aDatabaseOfALaterVersionIsRefusedUntouched() throws IOException {
        migrateThreeTrials();

        assertRefusedUntouched("a later version of Tragus");
    }

    private static Schema later(String step) {
        return new Schema(
                Stream.concat(Schema.CURRENT.steps().stream(), Stream.of(step)).toList());
    }

    @Test
    void otherFilesAreRefusedUntouched() throws IOException {
        try (Sql sql = new Sql(file(), false)) {
            sql.execute("CREATE TABLE recipes (name)");
        }
        assertRefusedUntouched("not a Tragus database");
        Files.writeString(file(), Drafts.SMALL);
        assertRefusedUntouched("not a Tragus database");
    }

    @Test
    void openingAMissingDatabaseDoesNotCreateIt() {
        assertThatThrownBy(() -> Database.open(folder.resolve("missing.db"))).hasMessageContaining("no such database");
        assertThat(folder.resolve("missing.db")).doesNotExist();
    }

    private void assertRefusedUntouched(String cause) throws IOException {
        byte[] before = Files.readAllBytes(file());
        assertThatThrownBy(() -> Database.create(file()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> Database.open(file()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(file()).hasBinaryContent(before);
    }
}
