package org.tragus.app.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.rehearsal.Audit;
import org.tragus.results.store.Database;
import org.tragus.results.store.SessionRecord;
import org.tragus.results.store.Sitting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Find every mistake in a protocol, or print its plan.",
        footer = "%nExample: tragus check itd-jnd --set hrtf=S01.sofa")
final class CheckCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ProtocolOptions protocol = new ProtocolOptions();

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Option(
            names = "--subject",
            paramLabel = "ID",
            description = "Use this subject's attributes, and say whether run would begin or continue a session.")
    @Nullable
    String subject;

    @Option(
            names = "--audit",
            description = "Also render every condition, and measure its levels and cues from the samples.")
    boolean audit;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Protocol read = subject == null
                ? protocol.read(terminal)
                : protocol.read(Sitting.requireSubject(subject), database.file, terminal);
        terminal.print(PlanText.of(read));
        if (subject != null) {
            terminal.print("Subject " + subject + ": " + standing(Sitting.requireSubject(subject), read));
        }
        if (audit) {
            AuditText.print(Audit.of(read), terminal);
        }
    }

    private String standing(String id, Protocol read) {
        Optional<SessionRecord> unfinished = Optional.empty();
        if (Files.exists(database.file)) {
            try (Database stored = Database.open(database.file)) {
                unfinished = stored.unfinished(id, read.name());
            }
        }
        return unfinished
                .map(session -> {
                    List<String> changes = read.provenance().changesSince(session.provenance());
                    return "session " + session.number() + " is unfinished after " + session.trials() + " trials, and "
                            + (changes.isEmpty()
                                    ? "run would continue it"
                                    : "cannot be continued: " + String.join("; ", changes));
                })
                .orElse("run would begin a new session");
    }
}
