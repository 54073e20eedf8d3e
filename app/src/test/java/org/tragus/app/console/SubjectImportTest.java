package org.tragus.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.Screenless;
import org.tragus.app.widget.Widgets;

/** The dialogs that follow the system's file chooser, which a robot cannot work. */
class SubjectImportTest {
    private final Screenless screen = new Screenless();

    @TempDir
    Path folder;

    private void importTable(String name) throws TimeoutException {
        Screenless.start();
        Platform.runLater(() -> {
            ConsoleState state = new ConsoleState(
                    new MachineSettings(folder.resolve("settings")),
                    Optional.of(folder.resolve("tragus.db")),
                    new Booth.Devices(Optional.empty(), Optional.empty(), Optional.empty(), Set.of()));
            Widgets.open(new Stage(), "Import", Widgets.scene(state.status.root(), 900, 600));
            new SubjectImport(state, state.status.root()).read(folder.resolve(name), "");
        });
        screen.enter("Tragus");
    }

    @AfterEach
    void close() {
        screen.close("Import");
    }

    @Test
    void anotherSheetCanBeChosen() throws Exception {
        Lab lab = new Lab(folder);
        lab.pandas("""
   book = openpyxl.Workbook()
   for sheet, ids in [(book.active, ['pilot']), (book.create_sheet('Main'), ['A', 'B'])]:
       for cell in ['id'] + ids:
           sheet.append([cell, 'age' if cell == 'id' else 30])
   book.save('s.xlsx')
   """);
        importTable("s.xlsx");
        screen.click("Another sheet\u2026").fillIn("#sheet", "Main");
        screen.see("Imported 2 subjects.");
        assertThat(lab.ok("subjects list").column("subject")).containsExactly("A", "B");
    }

    @Test
    void anEncodingIsAskedForIfTheTextCannotBeGuessed() throws Exception {
        String name = "\u5c71\u7530\u3000\u592a\u90ce";
        Files.writeString(folder.resolve("s.csv"), "id,name\nA," + name + "\n", Charset.forName("Shift_JIS"));
        importTable("s.csv");
        screen.fillIn("#encoding", "Shift_JIS");
        screen.see("Imported 1 subject.");
        assertThat(new Lab(folder).ok("subjects list").column("name").get(0)).startsWith("\u5c71\u7530");
    }
}
