package org.tragus.app.cli.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tragus.app.cli.option.CalibrationOption;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The protocol that a command works on, with its parameters. */
final class ProtocolOptions {
    @Parameters(
            index = "0",
            paramLabel = "PROTOCOL",
            completionCandidates = StudyNames.class,
            description = "A protocol file, or the name of a bundled study.")
    String protocol = "";

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Give a parameter another value. A path is relative to the current folder.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Mixin
    CalibrationOption calibration = new CalibrationOption();

    /** Reads the protocol without a subject's attributes, under this machine's calibration and ceilings. */
    Protocol read(Terminal terminal) {
        Protocol parsed = ProtocolReader.read(protocol, overrides, calibration.rig(terminal, Optional.empty()));
        parsed.warnings().forEach(terminal::warn);
        return parsed;
    }

    SessionRequest request(
            String subject, Path database, Optional<String> audio, boolean human, SessionRequest.Start start) {
        return new SessionRequest(
                protocol,
                overrides,
                subject,
                database,
                Optional.ofNullable(calibration.name),
                audio,
                human,
                start,
                false);
    }
}
