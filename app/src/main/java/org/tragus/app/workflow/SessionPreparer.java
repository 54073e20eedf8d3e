package org.tragus.app.workflow;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.equipment.SharedFolders;
import org.tragus.protocols.format.ProtocolChanges;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.format.Studies;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Rig;
import org.tragus.results.store.Database;
import org.tragus.results.store.SubjectIds;
import org.tragus.results.store.SubjectTable;
import org.tragus.results.store.Subjects;
import org.tragus.results.store.UnfinishedSession;
import org.tragus.results.store.replay.AttributeFiles;
import org.tragus.results.store.replay.Reproduction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/**
 * Resolves a request into the subject, protocol text, parameters and calibration that will run. It asks about likely
 * mistakes, and changes nothing that is stored.
 */
public final class SessionPreparer {
    /** A profile that is made again may differ by this much from day to day without any change of equipment. */
    private static final double MAX_CALIBRATION_DRIFT_DB = 3;

    private final SessionRequest request;
    private final MachineSettings settings;
    private final Questions questions;
    private final List<String> notices = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> qualityWarnings = new ArrayList<>();

    private SessionPreparer(SessionRequest request, MachineSettings settings, Questions questions) {
        this.request = request;
        this.settings = settings;
        this.questions = questions;
    }

    public static PreparedSession prepare(SessionRequest request, MachineSettings settings, Questions questions) {
        SessionPreparer preparer = new SessionPreparer(request, settings, questions);
        if (request.subject().isEmpty() || !Database.hasTables(request.database())) {
            return preparer.prepare(Optional.empty());
        }
        try (Database database = Database.openUnchanged(request.database())) {
            return preparer.prepare(Optional.of(database));
        }
    }

    /** Whether there is a session to continue, even if the protocol now has mistakes. */
    public static boolean hasUnfinishedSession(SessionRequest request, MachineSettings settings) {
        if (!Database.hasTables(request.database())) {
            return false;
        }
        try (Database database = Database.openUnchanged(request.database())) {
            return new SessionPreparer(request, settings, Questions.UNATTENDED)
                    .findUnfinished(database.unfinished(request.subject(), request.human()))
                    .isPresent();
        }
    }

    private PreparedSession prepare(Optional<Database> database) {
        List<Subjects.Subject> subjects =
                database.map(stored -> stored.subjects().all()).orElse(List.of());
        String subject =
                chooseSubject(subjects.stream().map(Subjects.Subject::id).toList());
        Optional<UnfinishedSession> unfinished = request.start() == SessionRequest.Start.NEW_SESSION
                ? Optional.empty()
                : database.flatMap(stored -> findUnfinished(stored.unfinished(subject, request.human())));
        Optional<ProtocolSource> stored =
                unfinished.map(earlier -> Reproduction.originOf(database.orElseThrow(), earlier.session(), notices::add)
                        .withText(earlier.text()));
        ParameterChooser chooser = new ParameterChooser(
                request,
                subject,
                database.isEmpty() ? Map.of() : AttributeFiles.of(request.database(), subject, warnings::add),
                subjects.stream().filter(other -> !other.id().equals(subject)).toList(),
                questions,
                warnings::add);
        ProtocolSource source = request.start() == SessionRequest.Start.AS_BEGUN
                ? asBegun(subject, stored)
                : asRequested(chooser, stored);
        Rig rig = unfinished
                .map(earlier -> settings.rigFor(chooseCalibration(earlier), request.audio()))
                .orElseGet(() -> settings.rig(request.calibration(), request.audio()));
        Protocol protocol;
        try {
            protocol = unfinished.isPresent()
                    ? ProtocolReader.parseToContinue(source, rig)
                    : ProtocolReader.parse(source, Optional.of(rig));
        } catch (BadInputException e) {
            throw new BadInputException(chooser.rewordForAttributes(String.valueOf(e.getMessage())), e);
        }
        List<String> changes =
                unfinished.map(earlier -> changesSince(earlier, protocol)).orElse(List.of());
        if (!subject.isEmpty()) {
            SharedFolders.warning(request.database()).ifPresent(warnings::add);
            warnOfOtherDatabases();
        }
        return new PreparedSession(
                subject,
                protocol,
                values(protocol, chooser),
                unfinished.map(UnfinishedSession::session),
                changes,
                notices,
                warnings,
                protocol.warnings().stream().map(chooser::rewordForAttributes).toList(),
                qualityWarnings);
    }

    /** Forgetting --db would begin a new database, in which the subject has no attributes and no session. */
    private void warnOfOtherDatabases() {
        File file = request.database().toAbsolutePath().toFile();
        String[] beside = file.exists()
                ? null
                : request.database()
                        .toAbsolutePath()
                        .resolveSibling("")
                        .toFile()
                        .list((folder, name) -> name.endsWith(".db"));
        if (beside != null && beside.length > 0) {
            warnings.add(Numbers.fill(
                    "{} is a new database, although its folder has {}",
                    request.database(),
                    Stream.of(beside).sorted().collect(Collectors.joining(", "))));
        }
    }

    private String chooseSubject(List<String> known) {
        String id = request.subject();
        List<String> near = known.contains(id) || id.isEmpty() ? List.of() : SubjectIds.near(id, known);
        if (near.isEmpty()) {
            return id;
        }
        String problem =
                Numbers.fill("{} has no subject {}, but it has {}", request.database(), id, String.join(" and ", near));
        OptionalInt answer = questions.choose(
                problem + ".",
                Stream.concat(near.stream().map(other -> "This is " + other), Stream.of(id + " is someone new"))
                        .toList());
        if (answer.isEmpty()) {
            warnings.add(problem + "; " + id + " is taken to be someone new, without their attributes or sessions");
        }
        return answer.isPresent() && answer.getAsInt() < near.size() ? near.get(answer.getAsInt()) : id;
    }

    /** Matches by the protocol's name, or by the file's name if the file is missing or unreadable. */
    private Optional<UnfinishedSession> findUnfinished(List<UnfinishedSession> candidates) {
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> name;
        try {
            name = ProtocolChanges.nameOf(ProtocolReader.source(request.fileOrStudy(), request.overrides()));
        } catch (BadInputException unreadable) {
            name = Optional.empty();
        }
        String wanted = name.orElse(request.fileOrStudy());
        Optional<UnfinishedSession> named = candidates.stream()
                .filter(earlier -> earlier.session().protocol().equals(wanted))
                .findFirst();
        Optional<UnfinishedSession> sameFile = candidates.stream()
                .filter(earlier -> fileName(
                                earlier.session().provenance().source().name())
                        .equals(fileName(request.fileOrStudy())))
                .findFirst();
        if (named.isPresent() || name.isEmpty() || request.start() == SessionRequest.Start.AS_BEGUN) {
            return named.or(() -> sameFile);
        }
        sameFile.ifPresent(earlier -> warnings.add(Numbers.fill(
                "session {} was begun from a file of this name, when the protocol was called {}; it stays unfinished, and {} is another protocol",
                earlier.session().number(),
                earlier.session().protocol(),
                wanted)));
        return Optional.empty();
    }

    private ProtocolSource asBegun(String subject, Optional<ProtocolSource> stored) {
        ProtocolSource source = stored.orElseThrow(() -> new BadInputException(Numbers.fill(
                "--as-begun: {} has no unfinished session of {} in {}",
                subject,
                request.fileOrStudy(),
                request.database())));
        notices.add("The session goes on with the protocol and parameters that are stored with it.");
        Map<String, String> overrides = new LinkedHashMap<>(source.overrides());
        if (!request.fromConsole()) {
            // Stored paths are relative to the folder where the session began, and paths from --set to the current one.
            request.overrides()
                    .forEach((name, value) -> overrides.put(
                            name, SubjectTable.located(value, Path.of("").toAbsolutePath(), missing -> {})));
        }
        return source.withOverrides(overrides);
    }

    private ProtocolSource asRequested(ParameterChooser chooser, Optional<ProtocolSource> stored) {
        ProtocolSource source = ProtocolReader.source(request.fileOrStudy(), Map.of());
        if (stored.isPresent()) {
            source = source.withReadAsRelease010(stored.get().readAsRelease010());
            if (isChangedBundledStudy(stored.get(), source)) {
                notices.add(
                        "The bundled study has changed since this session began, so the session goes on with the text that is stored with it.");
                source = source.withText(stored.get().text());
            }
        }
        return source.withOverrides(
                chooser.choose(ProtocolReader.defaults(source), stored.map(ProtocolSource::overrides)));
    }

    private boolean isChangedBundledStudy(ProtocolSource stored, ProtocolSource now) {
        return Studies.names().contains(now.name())
                && stored.name().equals(now.name())
                && !Files.isRegularFile(Path.of(now.name()))
                && !stored.text().equals(now.text());
    }

    /** A session keeps its calibration, unless the experimenter asks for another. */
    private Optional<Calibration> chooseCalibration(UnfinishedSession earlier) {
        Optional<Calibration> kept = earlier.calibration();
        Optional<Calibration> other = request.calibration().isPresent()
                ? settings.calibrations().named(request.calibration().get())
                : settings.calibrations().all().stream()
                        .filter(profile -> kept.map(Calibration::name).equals(Optional.of(profile.name())))
                        .findFirst()
                        .or(() -> kept);
        if (other.equals(kept)) {
            Optional<Calibration> latest =
                    settings.rig(request.calibration(), request.audio()).calibration();
            if (!latest.equals(kept)) {
                notices.add(Numbers.fill(
                        "The session keeps its calibration, {}. New sessions get {}.",
                        Calibration.inWords(kept),
                        Calibration.inWords(latest)));
            }
            return kept;
        }
        String difference = Numbers.fill(
                "session {} has used the calibration {}, {} {}",
                earlier.session().number(),
                Calibration.inWords(kept),
                request.calibration().isPresent() ? "and you have chosen" : "which has since been made again as",
                Calibration.inWords(other));
        OptionalInt answer = questions.choose(
                "S" + difference.substring(1) + ". Change it only if the headphones or the amplifier have changed.",
                List.of("Keep the session's", "Change it"));
        boolean change = answer.isPresent()
                ? answer.getAsInt() == 1
                : request.calibration().isPresent();
        if (answer.isEmpty() && request.fromConsole()) {
            warnings.add(difference + "; Continue will ask which to use");
            return kept;
        }
        if (!change && request.calibration().isEmpty()) {
            double louderDb =
                    other.orElseThrow().louderDbSpl() - kept.orElseThrow().louderDbSpl();
            BadInputException.require(
                    answer.isPresent()
                            || louderDb <= MAX_CALIBRATION_DRIFT_DB
                            || request.start() == SessionRequest.Start.AS_BEGUN,
                    "{}. By the new figures the session would be {} dB louder than it was meant to be. Add --calibration \"{}\" to use them, or --as-begun to keep the old ones.",
                    difference,
                    louderDb,
                    other.orElseThrow().name());
            qualityWarnings.add(Numbers.fill(
                    "after trial {} it kept the calibration {}, which had been made again as {}",
                    earlier.session().trials(),
                    Calibration.inWords(kept),
                    Calibration.inWords(other)));
        }
        if (change) {
            warnings.add(difference + "; it is changed from here on, and the report will say so");
        } else if (answer.isEmpty()) {
            warnings.add(
                    difference
                            + "; it keeps the old one. If the headphones or the amplifier have changed, stop, and name the new one with --calibration");
        }
        return change ? other : kept;
    }

    private List<String> changesSince(UnfinishedSession earlier, Protocol protocol) {
        List<String> changes = ProtocolChanges.between(earlier.session().provenance(), protocol.provenance())
                .blocking();
        if (changes.isEmpty() && earlier.isAmendedBy(protocol.provenance())) {
            notices.add(
                    "The protocol's wording or layout has changed, but not its sounds or its plan. The session goes on with the new text, and the change is logged.");
        }
        return changes;
    }

    private List<ParameterValue> values(Protocol protocol, ParameterChooser chooser) {
        return protocol.provenance().parameters().entrySet().stream()
                .map(parameter -> new ParameterValue(
                        parameter.getKey(),
                        parameter.getValue(),
                        request.start() == SessionRequest.Start.AS_BEGUN
                                ? "as the session began"
                                : chooser.sourceOf(parameter.getKey()).orElse("the study's default")))
                .toList();
    }

    private static String fileName(String path) {
        return path.replaceFirst(".*[/\\\\]", "");
    }
}
