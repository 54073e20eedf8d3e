package org.tragus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.Manual;
import org.tragus.stimuli.testing.Prerequisites;

/** Checks the README and docs/ against the program. */
class ManualExamplesTest {
    @TempDir
    Path folder;

    @Test
    void everyProtocolRunsToItsEnd() throws IOException {
        Lab lab = new Lab(folder);
        lab.write("trials.csv", Manual.blocks("csv").get(0));
        List<String> protocols = Manual.blocks("yaml");

        assertThat(protocols).hasSizeGreaterThan(5);
        for (String protocol : protocols) {
            lab.write("p.yaml", protocol);
            assertThat(lab.ok("run ./p.yaml --subject S --listener psychometric")
                            .err())
                    .as(protocol)
                    .contains("Finished")
                    .doesNotContain("warning");
        }
    }

    @Test
    void everyJavaExamplePrintsWhatItsCommentsSay() throws Exception {
        Lab lab = new Lab(folder);
        List<String> examples = Manual.blocks("java");

        assertThat(examples).hasSizeGreaterThan(2);
        for (String example : examples) {
            lab.write("Example.java", example);
            List<String> promised = Pattern.compile("// Prints: (.*)")
                    .matcher(example)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(promised).isNotEmpty();
            assertThat(lab.program(Tragus.java(), "-cp", System.getProperty("java.class.path"), "Example.java"))
                    .contains(promised);
        }
    }

    @Test
    void everyCommandsHelpHasAnExampleThatParses() {
        assertThat(Tragus.allCommands()).hasSizeGreaterThan(40).allSatisfy(command -> {
            String footer = String.join(
                            "\n", command.getCommandSpec().usageMessage().footer())
                    .replace("\\\n", "");
            Matcher example = Pattern.compile("tragus ([^\n)]*)").matcher(footer);
            assertThat(command.getUsageMessage()).contains("Example");
            assertThat(example.find()).isTrue();
            assertThat(Tragus.commandLine()
                            .parseArgs(example.group(1)
                                    .replaceAll("\"[^\"]*\"", "text")
                                    .split("\\s+", -1))
                            .hasSubcommand())
                    .isTrue();
        });
    }

    @Test
    void everyLinkHasATarget() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Manual.pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty()
                                || Files.readAllLines(target).stream()
                                        .filter(line -> line.startsWith("#"))
                                        .anyMatch(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("^#+ |[^\\w -]", "")
                                                .replace(' ', '-')
                                                .equals(link.group(2))))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void theManualNamesEveryCommand() throws IOException {
        String manual = Manual.text();
        assertThat(Tragus.commandLine().getSubcommands().keySet()).allMatch(name -> manual.contains("tragus " + name));
    }

    @Test
    void everyFlagInTheManualExists() throws IOException {
        Set<String> flags = Tragus.allCommands()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .collect(Collectors.toSet());
        assertThat(Pattern.compile("(?<![\\w-])--[a-z][a-z-]+")
                        .matcher(Manual.text())
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(flags);
    }

    @Test
    void theRExampleReadsAnExportWithItsIdsAsText() throws Exception {
        Prerequisites.programs("Rscript");
        Lab lab = new Lab(folder);
        lab.write("p.yaml", Drafts.SMALL);
        lab.ok("run ./p.yaml --subject 007 --seed 1 --listener psychometric");
        lab.ok("export thresholds --per subject -o ./thresholds.csv");
        Tragus.Result exported = lab.ok("export thresholds --per subject");
        lab.write("example.R", Manual.blocks("r").get(0) + "cat(t$subject)\n");

        // R prints a header, and then a row of number, azimuth and median for each azimuth.
        List<String> lines = lab.program("Rscript", "example.R").lines().toList();
        assertThat(lines).hasSize(4).endsWith("007 007");
        for (int row = 0; row < 2; row++) {
            String[] cells = lines.get(row + 1).split(" +", -1);
            assertThat(cells[1]).isEqualTo(exported.column("azimuth").get(row));
            assertThat(Double.parseDouble(cells[2]))
                    .isCloseTo(Double.parseDouble(exported.column("mean").get(row)), within(1e-3));
        }
    }
}
