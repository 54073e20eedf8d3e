package org.tragus.app.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.format.Studies;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.Manual;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.testing.Prerequisites;

/**
 * Writes down what the commands give for every bundled study and every protocol in the manual, with fixed seeds: plans,
 * trials, hashes, exports, reports and messages. A change that should alter no behaviour must leave the folder the same.
 * The arguments are that folder and, optionally, a regular expression for the names of the records that are wanted.
 */
final class BehaviourRecorder {
    private static final List<String> EXPORTS =
            List.of("thresholds", "trials", "confusions", "localization", "ratings", "comparisons", "forms", "poses");
    private static final List<String> ANALYSES = List.of("psychometric", "d-prime", "confusions", "ratings");
    private static final List<String> WRONG_VALUES = List.of("bogus", "-1", "100000 s", "[]", "$nothing");
    private static final Pattern VALUE = Pattern.compile("(?<=[\\w]: )[^\\s,{}\\[\\]&*#|>\"][^,{}\\[\\]\n#]*");
    private static final Pattern KEY = Pattern.compile("[a-z-]+(?=: )");

    private final Path folder = Files.createTempDirectory("behaviour");
    private final StringBuilder record = new StringBuilder();

    private BehaviourRecorder() throws IOException {
        Files.writeString(folder.resolve("trials.csv"), Manual.blocks("csv").get(0));
    }

    public static void main(String[] arguments) throws IOException {
        Path output = Files.createDirectories(Path.of(arguments[0]));
        Map<String, Consumer<BehaviourRecorder>> records = new LinkedHashMap<>();
        records.put("help", BehaviourRecorder::recordHelp);
        records.put("hrtf-tools", BehaviourRecorder::recordHrtfTools);
        examples().forEach((name, text) -> {
            records.put("example-" + name, recorder -> recorder.recordSessions(recorder.write(text)));
            records.put("mistakes-" + name, recorder -> recorder.recordMistakes(text));
        });
        Studies.names().forEach(name -> records.put("study-" + name, recorder -> recorder.recordSessions(name)));
        for (Map.Entry<String, Consumer<BehaviourRecorder>> entry : records.entrySet()) {
            if (arguments.length < 2 || entry.getKey().matches(arguments[1])) {
                BehaviourRecorder recorder = new BehaviourRecorder();
                entry.getValue().accept(recorder);
                Files.writeString(output.resolve(entry.getKey() + ".txt"), recorder.withoutTimesAndFolders());
            }
        }
    }

    private static Map<String, String> examples() throws IOException {
        Map<String, String> examples = new LinkedHashMap<>();
        for (String text : Stream.concat(
                        Manual.blocks("yaml").stream(),
                        Stream.of(Drafts.SMALL, Drafts.CHAINED, Drafts.POINTING, Drafts.JUDGED))
                .toList()) {
            String name = text.lines()
                    .filter(line -> line.startsWith("name: "))
                    .findFirst()
                    .orElseThrow()
                    .substring(6);
            examples.put(examples.containsKey(name) ? name + "-" + examples.size() : name, text);
        }
        examples.put(
                "released",
                Files.readString(
                        Prerequisites.projectRoot().resolve("app/src/test/resources/released/0.1.0/study.yaml")));
        return examples;
    }

    private void recordHelp() {
        Tragus.allCommands().forEach(command -> record.append(command.getUsageMessage()));
    }

    private void recordHrtfTools() {
        run("hrtf info builtin:kemar");
        run("hrtf itd builtin:kemar");
        run("hrtf compare builtin:kemar builtin:sphere");
        for (String modification : List.of(
                "itd-scale=1.2", "minimum-phase", "diffuse-field", "complex-smoothing=1/3oct", "spatial-range=10dB")) {
            run("render --hrtf builtin:kemar --azimuth 33 --sound impulse --modify " + modification + " -o ./out.wav");
            record.append(Sha256.of(folder.resolve("out.wav"))).append('\n');
        }
    }

    private void recordSessions(String protocol) {
        String database = " --db ./tragus.db";
        run("check " + protocol + " --audit" + database);
        run("simulate " + protocol + " --listener psychometric --sessions 3 --seed 1");
        // The first session is broken off and continued.
        run("run " + protocol + " --subject A --seed 1 --listener script:1101" + database);
        run("run " + protocol + " --subject A --seed 1 --listener psychometric" + database);
        if (!Studies.names().contains(protocol)) {
            run("run " + protocol + " --subject B --seed 2 --listener random" + database);
            run("run " + protocol + " --subject C --seed 3 --listener acoustic" + database);
            run("replay --verify" + database);
        }
        EXPORTS.forEach(table -> run("export " + table + " --include-training" + database));
        run("export thresholds --per subject" + database);
        ANALYSES.forEach(analysis -> run("analyze " + analysis + database));
        run("report -o ./report.html" + database);
        try {
            record.append(Files.readString(folder.resolve("report.html")));
        } catch (IOException e) {
            record.append("There is no report.\n");
        }
    }

    /** Each value is replaced by a wrong one, and each key is misspelt, one at a time. */
    private void recordMistakes(String text) {
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        for (int i = 0; i < values.size(); i++) {
            check(text, values.get(i), WRONG_VALUES.get(0));
            check(text, values.get(i), WRONG_VALUES.get(1 + i % (WRONG_VALUES.size() - 1)));
        }
        KEY.matcher(text).results().forEach(key -> check(text, key, key.group() + "x"));
    }

    private void check(String text, MatchResult place, String replacement) {
        record.append("$ ")
                .append(place.group())
                .append(" becomes ")
                .append(replacement)
                .append('\n');
        try {
            String changed = text.substring(0, place.start()) + replacement + text.substring(place.end());
            Protocol protocol = ProtocolReader.read(
                    folder.resolve(write(changed)).normalize().toString(), Map.of());
            record.append("accepted ").append(protocol.warnings()).append('\n');
        } catch (BadInputException e) {
            record.append(e.getMessage()).append('\n');
        }
    }

    private String write(String protocol) {
        try {
            Files.writeString(folder.resolve("p.yaml"), protocol);
            return "./p.yaml";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(String command) {
        Tragus.Result result = new Tragus(folder).run(command.split(" ", -1));
        record.append("$ ").append(command).append('\n').append(result.out()).append(result.err());
        record.append("status ").append(result.status()).append('\n');
    }

    private String withoutTimesAndFolders() {
        return record.toString()
                .replace(folder.toString(), "FOLDER")
                .replaceAll("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+Z)?", "TIME");
    }
}
