package org.tragus.app.cli.study;

import java.util.List;
import org.tragus.app.cli.option.TextOutput;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.protocols.format.ProtocolSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Print the protocol format as a JSON Schema, for editors.",
        footer = "%nExample: tragus schema -o tragus.schema.json")
public final class SchemaCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    TextOutput output = new TextOutput();

    public SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        output.write(ProtocolSchema.json(), List.of(), terminal);
    }
}
