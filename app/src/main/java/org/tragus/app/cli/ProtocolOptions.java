package org.tragus.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tragus.app.work.ProtocolRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The protocol that a command works on, with its parameters. */
final class ProtocolOptions {
    @Parameters(
            index = "0",
            paramLabel = "PROTOCOL",
            completionCandidates = CompletionCommand.StudyNames.class,
            description = "A protocol file, or the name of a bundled study.")
    String protocol = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value. A path is relative to the current folder.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Mixin
    CalibrationOption calibration = new CalibrationOption();

    ProtocolRequest request(Terminal terminal) {
        return new ProtocolRequest(protocol, overrides, calibration.rig(terminal, Optional.empty()));
    }
}
