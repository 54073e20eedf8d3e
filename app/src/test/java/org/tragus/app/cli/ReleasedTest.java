package org.tragus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.app.tune.TuningDraft;
import org.tragus.protocols.format.Studies;
import org.tragus.protocols.testing.Manual;
import org.tragus.protocols.testing.Vocabulary;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.SphereHrtf;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import picocli.CommandLine;

/** What users have written against a release, and stored with one. The files under released/ are only ever added to. */
class ReleasedTest {
    private static final Path RELEASED = Prerequisites.projectRoot().resolve("app/src/test/resources/released");

    @TempDir
    Path folder;

    private Lab lab;

    static Stream<String> releases() {
        return Stream.of(RELEASED.toFile().list((parent, name) -> name.matches("\\d.*")));
    }

    private void unpack(String release) throws IOException {
        lab = new Lab(folder);
        for (File file : RELEASED.resolve(release).toFile().listFiles()) {
            Files.copy(file.toPath(), folder.resolve(file.getName().replace(".sqlite", ".db")));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseExportsEveryCellAsItDid(String release) throws IOException {
        unpack(release);
        for (String table : List.of(
                "thresholds", "trials", "confusions", "localization", "ratings", "comparisons", "forms", "poses")) {
            Tragus.Result then = new Tragus.Result(0, Files.readString(folder.resolve(table + ".csv")), "");
            Tragus.Result now = lab.ok("export " + table);
            assertThat(then.out().lines()).hasSizeGreaterThan(1);
            for (String column : then.out().lines().findFirst().orElseThrow().split(",", -1)) {
                assertThat(now.column(column)).as("%s of %s", column, table).isEqualTo(then.column(column));
            }
        }

        assertThat(lab.ok("subjects list").out()).contains("15.1 cm");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsTrialsRenderToTheSameSamples(String release) throws Exception {
        unpack(release);
        assertThat(lab.ok("replay --verify").out().lines()).hasSize(2).allMatch(line -> line.endsWith("trials match"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsUnfinishedSessionContinues(String release) throws Exception {
        unpack(release);
        assertThat(lab.ok("run ./study.yaml --subject S02 --listener psychometric")
                        .err())
                .contains("Continuing after trial", "Finished")
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsModelStillOpens(String release) throws IOException {
        unpack(release);
        lab.ok(
                "hrtf individualize --model ./spheres.model --anthropometry ./spheres.csv --subject 4 --method match -o ./own.sofa");
        Hrir side =
                HrtfSource.open(folder.resolve("own.sofa").toString(), 0).hrtf().at(new Direction(90, 0));

        assertThat(side.ildDb())
                .isCloseTo(new SphereHrtf(0.085).at(new Direction(90, 0)).ildDb(), within(0.3));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsTuningStillOpens(String release) throws Exception {
        unpack(release);
        assertThat(TuningDraft.open(folder.resolve("tuning.json"), List.of())
                        .tuning()
                        .of(SpeakerLayout.Speaker.LEFT)
                        .bands())
                .hasSize(2);
    }

    @Test
    void noCommandFlagKeyStudyOrSupportedMethodIsEverTakenAway() throws Exception {
        Set<String> now = new TreeSet<>();
        Tragus.allCommands().map(CommandLine::getCommandSpec).forEach(command -> {
            now.add(command.qualifiedName());
            command.options().stream()
                    .filter(flag -> !flag.inherited())
                    .flatMap(flag -> Stream.of(flag.names()))
                    .forEach(flag -> now.add(command.qualifiedName() + " " + flag));
        });
        Vocabulary.paths().forEach(path -> now.add("protocol " + path));
        Studies.names().forEach(name -> now.add("study " + name));
        for (MatchResult row : Pattern.compile("(?m)^\\| `([a-z]+\\.[a-z]+\\.[A-Z][\\w.]*)` \\|(.*)")
                .matcher(Manual.text())
                .results()
                .toList()) {
            Class<?> type = Class.forName("org.tragus." + row.group(1).replaceAll("(?<=[A-Z]\\w{0,30})\\.", "\\$"));
            for (MatchResult member :
                    Pattern.compile("`(\\w+)`").matcher(row.group(2)).results().toList()) {
                List<String> found = Stream.of(type.getMethods(), type.getFields(), type.getConstructors())
                        .<Member>flatMap(Stream::of)
                        .filter(any ->
                                any.getName().equals(member.group(1).equals("new") ? type.getName() : member.group(1)))
                        .map(any -> "java "
                                + any.toString()
                                        .replaceAll(
                                                "public |final |abstract |default |org\\.tragus\\.|java\\.(\\w+\\.)+",
                                                ""))
                        .toList();
                assertThat(found).as("%s of %s", member.group(1), type).isNotEmpty();
                now.addAll(found);
            }
        }
        Path current = Files.write(Prerequisites.projectRoot().resolve("app/target/interface.txt"), now);

        assertThat(now).as("what was released").containsAll(Files.readAllLines(RELEASED.resolve("interface.txt")));
        assertThat(Files.readAllLines(RELEASED.resolve("interface.txt")))
                .as("If the additions are meant, copy %s over it.", current)
                .containsAll(now);
    }
}
