package org.tragus.app.cli.study;

import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.cli.terminal.TextTable;
import org.tragus.protocols.rehearsal.Audit;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.auditory.CueDifference;

/** Prints an audit. */
final class AuditText {
    private AuditText() {}

    static void print(Audit audit, Terminal terminal) {
        terminal.print(
                "\nAudit: the target, measured from its samples. The last five are its differences from the reference.\n");
        TextTable table = new TextTable(
                "block",
                "condition",
                "value",
                "peak dBFS",
                "headroom dB",
                "level dBFS",
                "asked ITD us",
                "asked ILD dB",
                "ITD us",
                "ILD dB",
                "level dB",
                "length ms",
                "onset ms");
        for (Audit.Row row : audit.rows()) {
            CueDifference got = row.delivered();
            table.add(
                    row.block(),
                    TextTable.levels(row.levels()),
                    row.value().map(Quantity::toString).orElse("-"),
                    TextTable.fixed(row.peakDbfs(), 1),
                    TextTable.fixed(row.headroomDb(), 1),
                    TextTable.fixed(row.levelDbfs(), 1),
                    row.requested()
                            .map(asked -> TextTable.fixed(asked.itdSeconds() * 1e6, 2))
                            .orElse("-"),
                    row.requested()
                            .map(asked -> TextTable.fixed(asked.ildDb(), 2))
                            .orElse("-"),
                    TextTable.fixed(got.itdSeconds() * 1e6, 2),
                    TextTable.fixed(got.ildDb(), 2),
                    TextTable.fixed(got.levelDb(), 2),
                    TextTable.fixed(got.lengthSeconds() * 1000, 1),
                    TextTable.fixed(got.onsetSeconds() * 1000, 2));
        }
        table.print(terminal);
        terminal.print(audit.flags().isEmpty() ? "\nNothing was flagged." : "\nFlagged:");
        audit.flags().forEach(flag -> terminal.print("  " + flag));
    }
}
