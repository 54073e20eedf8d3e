package org.tragus.app.cli.study;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.workflow.PreparedSession;
import org.tragus.app.workflow.Questions;
import org.tragus.app.workflow.SessionPreparer;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.rehearsal.Audit;
import org.tragus.results.store.Sitting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Find every mistake in a protocol, or print its plan.",
        footer = "%nExample: tragus check itd-jnd --set hrtf=S01.sofa")
public final class CheckCommand implements Runnable {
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

    @Option(
            names = "--audio",
            paramLabel = "DEVICE",
            description = "The sound device whose calibration and ceilings apply (default: the system's default).")
    String audio = AudioOutputs.DEFAULT;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        PreparedSession prepared = SessionPreparer.prepare(
                protocol.request(
                        subject == null ? "" : Sitting.requireSubject(subject),
                        database.file,
                        Optional.of(audio),
                        true,
                        SessionRequest.Start.CONTINUE),
                terminal.settings(),
                Questions.UNATTENDED);
        Protocol parsed = prepared.protocol();
        if (subject == null) {
            parsed.warnings().forEach(terminal::warn);
        } else {
            prepared.report(terminal);
        }
        terminal.print(PlanText.of(parsed));
        if (subject != null) {
            terminal.print("Subject " + subject + ": " + prepared.describeResumption());
        }
        if (audit) {
            AuditPrinter.print(
                    terminal.computeWithProgress("Auditing", progress -> Audit.of(parsed, progress)), terminal);
        }
    }
}
