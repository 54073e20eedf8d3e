package org.tragus.app.console;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.workflow.ErrorMessages;
import org.tragus.app.workflow.PreparedSession;
import org.tragus.app.workflow.Questions;
import org.tragus.app.workflow.SessionPreparer;
import org.tragus.app.workflow.SessionRequest;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.stimuli.input.BadInputException;

/** Keeps the chosen study checked: whenever a choice changes, or its file or one of its inputs is saved. */
final class StudyChecker {
    /**
     * What the latest check found.
     *
     * @param prepared empty while it is being checked, and if it has mistakes
     * @param mistakes empty if there are none
     * @param canContinueAsBegun whether the subject has an unfinished session that only its stored protocol can continue
     */
    record Result(Optional<PreparedSession> prepared, String mistakes, boolean canContinueAsBegun) {
        static Result failed(String mistakes) {
            return new Result(Optional.empty(), mistakes, false);
        }

        Optional<Protocol> protocol() {
            return prepared.map(PreparedSession::protocol);
        }

        List<String> warnings() {
            return prepared.map(PreparedSession::protocolWarnings).orElse(List.of());
        }
    }

    final ObjectProperty<Result> result = new SimpleObjectProperty<>(Result.failed(""));

    /** The study's parameters, with their defaults. */
    final ObjectProperty<Map<String, String>> parameters = new SimpleObjectProperty<>(Map.of());

    private final ConsoleState workspace;
    private Runnable cancel = () -> {};
    private List<String> watched = List.of();
    private List<Long> stamps = List.of();
    private boolean stale = true;

    StudyChecker(ConsoleState workspace) {
        this.workspace = workspace;
        Stream.<ObservableValue<?>>of(
                        workspace.study, workspace.subject, workspace.calibration, workspace.audio, workspace.revision)
                .forEach(choice -> choice.subscribe(now -> outdate()));
        workspace.overrides.subscribe(this::outdate);
    }

    /** Called often. It waits while a session runs, which a check could disturb. */
    void poll() {
        if (!workspace.inUse.get() && (stale || !stamps.equals(stamps()))) {
            check();
        }
    }

    /** Takes up a check that was cancelled. */
    void resume() {
        stale |= result.get().equals(Result.failed("")) && !workspace.status.busy();
    }

    private void outdate() {
        cancel.run();
        stale = true;
        result.set(Result.failed(""));
    }

    private void check() {
        cancel.run();
        stale = false;
        watched = Stream.concat(Stream.of(workspace.study.get()), watched.stream())
                .distinct()
                .toList();
        stamps = stamps();
        result.set(Result.failed(""));
        try {
            Map<String, String> defaults = ProtocolReader.defaults(workspace.study.get());
            if (!defaults.isEmpty()) {
                workspace.overrides.keySet().retainAll(defaults.keySet());
            }
            if (!defaults.equals(parameters.get())) {
                parameters.set(defaults);
            }
            SessionRequest request = workspace.request(SessionRequest.Start.CONTINUE);
            cancel = workspace.status.run(
                    "Checking",
                    progress -> read(request, workspace.settings),
                    this::found,
                    mistakes -> result.set(Result.failed(mistakes)));
        } catch (BadInputException e) {
            result.set(Result.failed(ErrorMessages.message(e)));
        }
    }

    private static Result read(SessionRequest request, MachineSettings settings) {
        try {
            PreparedSession prepared = SessionPreparer.prepare(request, settings, Questions.UNATTENDED);
            return new Result(Optional.of(prepared), "", !prepared.changes().isEmpty());
        } catch (BadInputException e) {
            return new Result(
                    Optional.empty(),
                    ErrorMessages.message(e),
                    SessionPreparer.hasUnfinishedSession(request, settings));
        }
    }

    private void found(Result found) {
        if (found.protocol().isEmpty()) {
            result.set(found);
        } else if (stamps.equals(stamps())) {
            watched = Stream.concat(
                            Stream.of(workspace.study.get()),
                            found.protocol().orElseThrow().provenance().inputs().keySet().stream())
                    .toList();
            stamps = stamps();
            result.set(found);
        }
    }

    private List<Long> stamps() {
        return watched.stream()
                .map(File::new)
                .flatMap(file -> Stream.of(file.lastModified(), file.length()))
                .toList();
    }
}
