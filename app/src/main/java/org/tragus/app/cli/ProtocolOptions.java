package org.tragus.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.protocols.format.Measures;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.results.store.Database;
import org.tragus.results.table.Sheet;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The protocol that a command works on, with its parameters. */
final class ProtocolOptions {
    @Parameters(index = "0", paramLabel = "PROTOCOL", description = "A protocol file, or the name of a bundled study.")
    String protocol = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value. A path is relative to the current folder.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Mixin
    CalibrationOption calibration = new CalibrationOption();

    Protocol read(Terminal terminal) {
        return read(overrides, terminal);
    }

    /** A subject's attribute overrides the parameter of its name, and --set overrides both. */
    Protocol read(String subject, Path database, Terminal terminal) {
        Map<String, String> attributes = Database.attributes(database, subject);
        Map<String, String> own = new LinkedHashMap<>();
        for (String name : attributes.isEmpty() ? List.<String>of() : ProtocolReader.parameterNames(protocol)) {
            Optional.ofNullable(attributes.get(Sheet.key(name)))
                    .or(() -> name.equals(Measures.PARAMETER) ? Measures.written(attributes) : Optional.empty())
                    .filter(value -> !overrides.containsKey(name))
                    .ifPresent(value -> own.put(name, value));
        }
        own.forEach((name, value) -> terminal.say("From the attributes of " + subject + ": " + name + " = " + value));
        Map<String, String> all = new LinkedHashMap<>(own);
        all.putAll(overrides);
        try {
            return read(all, terminal);
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            for (String name : own.keySet()) {
                message = message.replace("--set " + name + ":", "the attribute " + name + " of " + subject + ":");
            }
            throw new BadInputException(message, e);
        }
    }

    private Protocol read(Map<String, String> values, Terminal terminal) {
        Protocol read = ProtocolReader.read(protocol, values, calibration.rig(terminal));
        read.warnings().forEach(terminal::warn);
        return read;
    }
}
