package org.tragus.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.sql.Sql;

class StoredRunsTest {
    /** Its first run is too loud at once, and its second after one wrong answer. */
    private static final String RISING = """
            format: 1
            name: rising
            blocks:
              - name: a
                conditions: {first: [25 dB, 15 dB, -5 dB]}
                stimulus: {sound: {type: tone, frequency: 1 kHz, duration: 130 ms}, hrtf: none}
                target: {gain: $g}
                task: {type: interval}
                procedure: {type: staircase, variable: g, start: $first, step: 10 dB, min: -15 dB, max: 25 dB, reversals: 2}
            """;

    @TempDir
    Path folder;

    private void attend(Protocol protocol, String listener) {
        Sitting sitting =
                new Sitting("A", listener, new Sitting.Equipment("none", "none", "test"), OptionalLong.empty(), false);
        try (Database database = Database.create(folder.resolve("lab.db"));
                StoredSession session = database.attend(protocol, sitting)) {
            new SessionRunner(protocol, session.seed(), session.enrolment(), session, warning -> {})
                    .run(Player.SILENT, ListenerSpec.parse(listener, protocol).listener(0));
        }
    }

    private List<String> query(String query) {
        try (Sql sql = new Sql(folder.resolve("lab.db"), false)) {
            return sql.list(query, row -> row.getString(1));
        }
    }

    @Test
    void runsThatWereTooLoudStayEndedWhenTheSessionContinues() {
        Protocol protocol = ProtocolReader.parse(
                new ProtocolSource("study.yaml", RISING, Path.of(""), Map.of(), Path.of("")), Optional.empty());
        assertThatThrownBy(() -> attend(protocol, "script:0")).isInstanceOf(SessionStoppedException.class);
        attend(protocol, "script:0010101");
        assertThat(query("SELECT status || ' ' || trials || ' ' || too_loud_after_trial FROM runs WHERE run < 3"))
                .containsExactly("at-limit 0 0", "at-limit 1 1");
        assertThat(query("SELECT after_trial FROM events WHERE kind = 'too-loud'"))
                .containsExactly("0", "1");
    }

    @Test
    void aQuestRunStoresItsIntervalsInItsUnit() {
        attend(
                Drafts.parse(Drafts.with(
                        "type: interval",
                        "type: quest, start: 100 us, prior-sd: 0.5, min: 1 us, max: 600 us, trials: 12")),
                "script:111011011101");
        // The same run in NumPy.
        assertThat(query("SELECT printf('%.2f %.2f %.2f %.2f', low_68, high_68, low_95, high_95) FROM runs"))
                .containsExactly("64.28 114.64 54.32 386.71");
    }

    @Test
    void onlyABlockThatCanMuteStoresAMutedTime() {
        attend(Drafts.parse(Drafts.POINTING), "random");
        attend(Drafts.parse(Drafts.edit(Drafts.POINTING, "{mute-beyond: 20 deg}", "true")), "random");
        assertThat(query("SELECT quote(muted_ms) FROM trials ORDER BY session"))
                .containsExactly("0.0", "0.0", "NULL", "NULL");
    }
}
