package org.tragus.app.cli.study;

import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.cli.terminal.TextTable;
import org.tragus.protocols.rehearsal.Audit;
import org.tragus.protocols.unit.Quantity;
import org.tragus.stimuli.auditory.CueDifference;

/** Prints the table and the flags of {@code check --audit}. */
final class AuditPrinter {
    private AuditPrinter() {}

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
            CueDifference delivered = row.delivered();
            table.add(
                    row.block(),
                    TextTable.levels(row.levels()),
                    row.value().map(Quantity::toString).orElse("-"),
                    TextTable.fixed(row.peakDbfs(), 1),
                    TextTable.fixed(row.headroomDb(), 1),
                    TextTable.fixed(row.levelDbfs(), 1),
                    row.requested()
                            .map(requested -> TextTable.fixed(requested.itdSeconds() * 1e6, 2))
                            .orElse("-"),
                    row.requested()
                            .map(requested -> TextTable.fixed(requested.ildDb(), 2))
                            .orElse("-"),
                    TextTable.fixed(delivered.itdSeconds() * 1e6, 2),
                    TextTable.fixed(delivered.ildDb(), 2),
                    TextTable.fixed(delivered.levelDb(), 2),
                    TextTable.fixed(delivered.lengthSeconds() * 1000, 1),
                    TextTable.fixed(delivered.onsetSeconds() * 1000, 2));
        }
        table.print(terminal);
        terminal.print(audit.flags().isEmpty() ? "\nNothing was flagged." : "\nFlagged:");
        audit.flags().forEach(flag -> terminal.print("  " + flag));
    }
}
