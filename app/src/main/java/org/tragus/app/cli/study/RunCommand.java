package org.tragus.app.cli.study;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tragus.app.cli.option.DatabaseOption;
import org.tragus.app.cli.option.DeviceOptions;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.equipment.Booth;
import org.tragus.app.subject.WindowPlacement;
import org.tragus.app.workflow.PreparedSession;
import org.tragus.app.workflow.SessionLauncher;
import org.tragus.app.workflow.SessionPreparer;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.results.store.Sitting;
import org.tragus.stimuli.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Run a subject's session, or continue an unfinished one.",
        footer = {
            "%nExample: tragus run itd-jnd --subject S01 --set hrtf=S01.sofa",
            "In the window, Escape stops, P pauses and F11 fills the screen."
        })
public final class RunCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ProtocolOptions options = new ProtocolOptions();

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--subject", required = true, paramLabel = "ID", description = "Who is listening.")
    String subject = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of every random draw (default: a new one, which is stored).")
    @Nullable
    Long seed;

    @Option(
            names = "--listener",
            paramLabel = "SPEC",
            description =
                    "Simulate the subject, with no window: psychometric:threshold=40us, acoustic, script:110100 or random.")
    @Nullable
    String listener;

    @Option(names = "--new-session", description = "Begin again, and leave an unfinished session as it is.")
    boolean newSession;

    @Option(
            names = "--as-begun",
            description =
                    "Continue an unfinished session with the protocol and parameters that are stored with it, whatever has changed since.")
    boolean asBegun;

    @Option(names = "--full-screen", description = "Let the subject's window fill the screen.")
    boolean fullScreen;

    @Option(
            names = "--screen",
            paramLabel = "N",
            description = "The screen for the subject's window (default: 1, the primary one).")
    int screen = 1;

    public RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String id = BadInputException.naming("--subject", () -> Sitting.requireSubject(subject));
        BadInputException.require(
                !(newSession && asBegun),
                "--as-begun continues a session and --new-session begins another; choose one");
        PreparedSession prepared = SessionPreparer.prepare(
                options.request(
                        id,
                        database.file,
                        devices.audio.or(() -> Optional.of(AudioOutputs.DEFAULT)),
                        listener == null,
                        newSession
                                ? SessionRequest.Start.NEW_SESSION
                                : asBegun ? SessionRequest.Start.AS_BEGUN : SessionRequest.Start.CONTINUE),
                terminal.settings(),
                terminal);
        prepared.report(terminal);
        Protocol protocol = prepared.protocol();
        Optional<ListenerSpec> simulated =
                Optional.ofNullable(listener).map(spec -> ListenerSpec.read(spec, protocol, terminal::warn));
        SessionLauncher launcher = new SessionLauncher(
                prepared,
                database.file,
                devices.get(),
                simulated,
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
                newSession,
                new WindowPlacement(screen, fullScreen));
        try {
            terminal.runWithProgress("Session", bar -> launcher.run(terminal));
        } catch (Booth.MissingEquipmentException e) {
            throw simulated.isPresent()
                    ? e
                    : new BadInputException(
                            e.getMessage()
                                    + "\nTo run without a display or sound card, add a simulated listener, such as --listener psychometric",
                            e);
        }
    }
}
