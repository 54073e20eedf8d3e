package org.tragus.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Player;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.testing.Drafts;
import org.tragus.results.store.sql.StoreException;

class MovedDatabaseTest {
    private static final Protocol SMALL = ProtocolReader.parse(Drafts.SMALL, "study.yaml", Path.of(""), Map.of());

    @TempDir
    Path folder;

    /** What someone does to the file while a session runs. */
    enum Slip {
        RENAMED,
        MOVED_TO_ANOTHER_DISK,
        DELETED,
        REPLACED,
        LOG_DELETED;

        void make(Path file) throws IOException {
            Path other = file.resolveSibling("other.db");
            switch (this) {
                case RENAMED -> Files.move(file, other);
                case MOVED_TO_ANOTHER_DISK -> {
                    Files.copy(file, other);
                    Files.delete(file);
                }
                case DELETED -> Files.delete(file);
                case REPLACED -> Files.move(Files.copy(file, other), file, StandardCopyOption.REPLACE_EXISTING);
                case LOG_DELETED -> Files.delete(Path.of(file + "-wal"));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not let an open file be moved")
    void theNextCommitFailsAfterRescuingEveryAnswer(Slip slip) throws IOException {
        Path file = folder.resolve("tragus.db");
        ListenerSpec listener = ListenerSpec.parse("random", SMALL);
        AtomicInteger played = new AtomicInteger();
        Player player = (source, goOn) -> {
            Player.SILENT.play(source, goOn);
            if (played.incrementAndGet() == 5) {
                assertThatCode(() -> slip.make(file)).doesNotThrowAnyException();
            }
        };
        Throwable failure;
        try (Database database = Database.create(file);
                StoredSession session = database.attend(SMALL, Sitting.simulated("A", listener, 1))) {
            failure = catchThrowable(
                    () -> new SessionRunner(SMALL, 1, 0, session, warning -> {}).run(player, listener.listener(1)));
        }

        assertThat(failure).isInstanceOf(StoreException.class);
        assertThat(played).hasValue(5);
        Path rescued = Path.of(failure.getMessage().replaceFirst(".* rescued into (.*?\\.db)\\. .*", "$1"));
        try (Database database = Database.open(rescued)) {
            assertThat(database.unfinished("A", false))
                    .singleElement()
                    .extracting(earlier -> earlier.session().trials())
                    .isEqualTo(5);
        }
        assertThat(Path.of(file + "-wal")).doesNotExist();
    }
}
