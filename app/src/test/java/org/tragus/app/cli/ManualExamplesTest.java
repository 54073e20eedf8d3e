package org.tragus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.tragus.protocols.testing.Manual;

/** Holds the README and docs/ to the program. */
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
    void everyJavaExampleRunsAndPrintsWhatItsCommentsSay() throws Exception {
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
    void theManualNamesEveryCommandAndNoFlagThatIsNotThere() throws IOException {
        String manual = Manual.text();
        Set<String> flags = Tragus.allCommands()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .collect(Collectors.toSet());

        assertThat(Tragus.commandLine().getSubcommands().keySet()).allMatch(name -> manual.contains("tragus " + name));
        assertThat(Pattern.compile("(?<![\\w-])--[a-z][a-z-]+")
                        .matcher(manual)
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(flags);
    }

    @Test
    void everyLinkLeadsToAPageAndAHeading() throws IOException {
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
}
