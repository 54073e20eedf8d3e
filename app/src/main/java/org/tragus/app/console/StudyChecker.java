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

/** Checks the chosen study again whenever a choice changes, or its file or one of its inputs is saved. */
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

    private final ConsoleState state;
    private Runnable cancel = () -> {};
    private List<String> watchedFiles = List.of();
    private List<Long> fileStamps = List.of();
    private boolean stale = true;

    StudyChecker(ConsoleState state) {
        this.state = state;
        Stream.<ObservableValue<?>>of(state.study, state.subject, state.calibration, state.audio, state.revision)
                .forEach(choice -> choice.subscribe(now -> invalidate()));
        state.overrides.subscribe(this::invalidate);
    }

    /** Starts a check if one is due. No check runs during a session, which it could disturb. */
    void poll() {
        if (!state.boothInUse.get() && (stale || !fileStamps.equals(readFileStamps()))) {
            check();
        }
    }

    /** Schedules a cancelled check again. */
    void resume() {
        stale |= result.get().equals(Result.failed("")) && !state.status.busy();
    }

    private void invalidate() {
        cancel.run();
        stale = true;
        result.set(Result.failed(""));
    }

    private void check() {
        cancel.run();
        stale = false;
        watchedFiles = Stream.concat(Stream.of(state.study.get()), watchedFiles.stream())
                .distinct()
                .toList();
        fileStamps = readFileStamps();
        result.set(Result.failed(""));
        try {
            Map<String, String> defaults = ProtocolReader.defaults(state.study.get());
            if (!defaults.isEmpty()) {
                state.overrides.keySet().retainAll(defaults.keySet());
            }
            if (!defaults.equals(parameters.get())) {
                parameters.set(defaults);
            }
            SessionRequest request = state.request(SessionRequest.Start.CONTINUE);
            cancel = state.status.run(
                    "Checking",
                    progress -> read(request, state.settings),
                    this::accept,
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

    private void accept(Result found) {
        if (found.protocol().isEmpty()) {
            result.set(found);
        } else if (fileStamps.equals(readFileStamps())) {
            watchedFiles = Stream.concat(
                            Stream.of(state.study.get()),
                            found.protocol().orElseThrow().provenance().inputs().keySet().stream())
                    .toList();
            fileStamps = readFileStamps();
            result.set(found);
        }
    }

    private List<Long> readFileStamps() {
        return watchedFiles.stream()
                .map(File::new)
                .flatMap(file -> Stream.of(file.lastModified(), file.length()))
                .toList();
    }
}
