package org.tragus.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.app.cli.terminal.Terminal;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Tragus;
import org.tragus.stimuli.testing.Prerequisites;

/** Shell completion, progress bars, the schema for editors, and input files from other programs. */
class ScriptingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "tragus sim,simulate",
        "tragus run itd-jnd --subj,--subject",
        "tragus check front,front-back",
        "tragus export rat,ratings",
        "tragus hrtf plot --kind med,median-plane"
    })
    void bashCompletesWhatIsTyped(String typed, String expected) throws Exception {
        Lab lab = new Lab(folder);
        Prerequisites.programs("bash");
        lab.write("completion.bash", new Tragus(folder).run("completion").out());

        assertThat(lab.program(
                        "bash",
                        "-c",
                        "source completion.bash; COMP_LINE=$0; COMP_WORDS=($0); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_tragus; echo ${COMPREPLY[@]}",
                        typed))
                .isEqualToIgnoringWhitespace(expected);
    }

    @Test
    void aProgressBarIsErasedBeforeTheResult() {
        String[] command = {"simulate", "itd-jnd", "--listener", "random", "--sessions", "20"};
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), screen, screen, new MachineSettings(folder));
        terminal.showProgressAfter(0);

        assertThat(Main.run(terminal, command)).isZero();
        assertThat(screen.toString(UTF_8)).matches("(?s)\rSimulating \\[[#.]{30}] 0 %.*\r +\ritd-jnd: 20 simulated.*");
    }

    @Test
    void aPipeGetsNoProgressBar() throws Exception {
        String[] command = {"simulate", "itd-jnd", "--listener", "random", "--sessions", "20"};
        assertThat(new Tragus(folder).run(command).err()).isEmpty();
    }

    @Test
    void aNewStudyPointsItsEditorAtTheSchema() {
        Tragus tragus = new Tragus(folder);
        tragus.run("new", "smoothing", "./my study");

        assertThat(folder.resolve("my study/smoothing.yaml"))
                .content()
                .startsWith("# yaml-language-server: $schema=./tragus.schema.json\n");
        assertThat(folder.resolve("my study/tragus.schema.json"))
                .content(UTF_8)
                .isEqualTo(tragus.run("schema").out());
    }

    @Test
    void aPathMayHaveBackslashes() throws Exception {
        Tragus tragus = new Tragus(folder);
        tragus.run("new", "smoothing", "./my study");
        assertThat(tragus.run("check", folder + "\\my study\\smoothing.yaml").status())
                .isZero();
    }

    @Test
    void aWorkbookCanNameFlacFilesInAFolderWithAccents() throws Exception {
        Prerequisites.programs("sox");
        Lab lab = new Lab(folder);
        lab.pandas("""
                import os, subprocess
                os.mkdir('H\\u00f6r test')
                subprocess.run(['sox', '-n', '-b', '16', 'H\\u00f6r test/\\u00e9.flac', 'synth', '0.1', 'sine', '500'], check=True)
                book = openpyxl.Workbook()
                for row in [['Trials of March'], [], ['Sound', 'ITD (\\u00b5s)'], ['H\\u00f6r test\\\\\\u00e9.flac', 12.5], ['H\\u00f6r test/\\u00e9.flac', -40]]:
                    book.active.append(row)
                book.save('trials.xlsx')
                """);
        lab.write(
                "p.yaml",
                "format: 1\nname: p\nblocks:\n- {name: b, conditions: trials.xlsx, task: {type: pointing}, stimulus: {sound: $sound, hrtf: none, modify: [itd-offset: $itd]}}");
        Tragus tragus = new Tragus(folder);

        assertThat(tragus.start(Map.of("LC_ALL", "C.UTF-8"), "run", "p.yaml", "--subject", "S", "--listener", "random")
                        .waitFor())
                .as(tragus.said())
                .isZero();
        assertThat(lab.ok("export trials").column("itd")).containsExactly("12.5 us", "-40 us");
    }

    /** The programs have a heap of 256 MB; app/bench/run times the same files. */
    @Test
    void inputPastEachLimitIsRefusedInASmallHeap() throws Exception {
        Prerequisites.need(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/h5py")), "python3-h5py is not installed");
        Tragus tragus = new Tragus(folder);
        List<String> commands = new Lab(folder)
                .program(
                        "/usr/bin/python3",
                        Prerequisites.projectRoot()
                                .resolve("app/bench/oversize.py")
                                .toString())
                .lines()
                .toList();

        assertThat(commands).hasSizeGreaterThan(9);
        for (String command : commands) {
            assertThat(tragus.start(Map.of(), command.split(" ", -1)).waitFor())
                    .as(command + ": " + tragus.said())
                    .isEqualTo(2);
            assertThat(tragus.said())
                    .as(command)
                    .containsAnyOf("limit", "must be from")
                    .doesNotContain("\tat ");
        }
    }
}
