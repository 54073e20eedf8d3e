package org.tragus.app.cli;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tragus.app.subject.WindowListener;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.SessionStopped;
import org.tragus.results.store.Database;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.StoredSession;
import org.tragus.stimuli.input.Numbers;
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
final class RunCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    ProtocolOptions options = new ProtocolOptions();

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Mixin
    Booth.Options devices = new Booth.Options();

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

    @Option(names = "--full-screen", description = "Let the subject's window fill the screen.")
    boolean fullScreen;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        String id = Flags.naming("--subject", () -> Sitting.requireSubject(subject));
        Protocol protocol = options.read(id, database.file, terminal);
        Optional<ListenerSpec> simulated =
                Optional.ofNullable(listener).map(spec -> ListenerSpec.parse(spec, protocol));
        try (Booth booth = new Booth(devices, simulated.isEmpty(), protocol, terminal);
                Database stored = Database.create(database.file);
                StoredSession session = stored.attend(protocol, sitting(id, simulated, booth))) {
            SessionRunner runner =
                    new SessionRunner(protocol, session.seed(), session.enrolment(), session, terminal::warn);
            terminal.say(Numbers.fill(
                    "{} session {}: {}, {}; audio: {}{}",
                    runner.storedTrials() == 0 ? "Starting" : "Continuing after trial " + runner.storedTrials() + " of",
                    session.number(),
                    id,
                    protocol.name(),
                    booth.equipment().audioFormat(),
                    protocol.audio()
                            .rig()
                            .calibration()
                            .map(known -> "; calibration: " + known.name())
                            .orElse("")));
            if (simulated.isPresent()) {
                attend(runner, booth, simulated.get().listener(session.seed()));
            } else {
                attendWindow(runner, booth, protocol);
            }
            booth.trackerCounts().ifPresent(counts -> {
                session.note("tracker", counts);
                terminal.say("Tracker: " + counts);
            });
        }
    }

    private Sitting sitting(String id, Optional<ListenerSpec> simulated, Booth booth) {
        return new Sitting(
                id,
                simulated.map(ListenerSpec::text).orElse(Sitting.HUMAN),
                booth.equipment(),
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
                newSession);
    }

    private void attendWindow(SessionRunner runner, Booth booth, Protocol protocol) {
        if (booth.silent()) {
            terminal.warn(
                    "with --audio none nothing is heard and the headphone check is left out, but the answers are stored as a person's");
        }
        try (WindowListener window =
                new WindowListener(protocol.title(), protocol.wording(), fullScreen, !booth.silent(), booth.head())) {
            try {
                attend(runner, booth, window)
                        .ifPresent(end -> window.conclude(
                                end == SessionRunner.End.FINISHED ? Wording.Phrase.END : Wording.Phrase.SITTING_OVER));
            } catch (RuntimeException e) {
                // The experimenter needs the cause now, while the window still asks the subject to call them.
                terminal.report(e, false);
                window.conclude(Wording.Phrase.FAULT);
                throw e;
            }
        }
    }

    /** Empty if the listener left before the sitting's end. */
    private Optional<SessionRunner.End> attend(SessionRunner runner, Booth booth, Listener who) {
        try {
            SessionRunner.End end = runner.run(booth.player(), who, booth.head().orElseGet(who::head));
            terminal.say(
                    end == SessionRunner.End.FINISHED
                            ? "Finished: " + runner.storedTrials() + " trials are in " + database.file + "."
                            : unfinished("this sitting is over", runner));
            return Optional.of(end);
        } catch (SessionStopped e) {
            terminal.say(unfinished(String.valueOf(e.getMessage()), runner));
            return Optional.empty();
        }
    }

    private String unfinished(String reason, SessionRunner runner) {
        return Numbers.fill(
                "Stopped, because {}. The session is unfinished, with {} trial(s) in {}; the same command continues it.",
                reason,
                runner.storedTrials(),
                database.file);
    }
}
