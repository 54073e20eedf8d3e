package org.tragus.results.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.Results;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.StoredSession;
import org.tragus.results.table.Table;

/** A database in which simulated subjects run sessions. */
public record SimulatedLab(Path file) {
    /** Runs a session with seed 1, as far as the listener answers. */
    public void attend(String protocolText, String subject, String listener) {
        Protocol protocol = Drafts.parse(protocolText);
        Sitting sitting = new Sitting(
                subject, listener, new Sitting.Equipment("none", "none", "test"), OptionalLong.of(1), false);
        try (Database database = Database.create(file);
                StoredSession session = database.attend(protocol, sitting)) {
            SessionRunner runner = new SessionRunner(protocol, 1, 0, session, warning -> {});
            Throwable thrown = catchThrowable(() -> runner.run(
                    Player.SILENT, ListenerSpec.parse(listener, protocol).listener(1)));
            assertThat(thrown == null || thrown instanceof SessionStoppedException)
                    .as(String.valueOf(thrown))
                    .isTrue();
        }
    }

    public <T> T read(Function<Results, T> reader) {
        List<T> value = new ArrayList<>();
        try (Database database = Database.open(file)) {
            database.read(Filter.USUAL, results -> value.add(reader.apply(results)));
        }
        return value.get(0);
    }

    public static List<String> column(Table table, String name) {
        return table.toList().stream()
                .map(row -> row.get(table.header().indexOf(name)).text())
                .toList();
    }
}
