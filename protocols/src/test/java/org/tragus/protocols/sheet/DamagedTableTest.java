package org.tragus.protocols.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tragus.protocols.testing.Workbooks.data;
import static org.tragus.protocols.testing.Workbooks.merged;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.tragus.protocols.testing.Workbooks;
import org.tragus.stimuli.input.BadInputException;

class DamagedTableTest {
    private static final String SHEET = "<cols><col min='2' max='2' hidden='1'/></cols>"
            + data(
                    "Title",
                    "a|b|c",
                    "1|<c s='1'><v>45352</v></c>|<c t='s'><v>0</v></c>",
                    "|<c><f>1+1</f><v>2</v></c>|x")
            + merged("A1:C1", "A3:A4");

    private Path file = Path.of("");

    @BeforeTry
    void create() throws IOException {
        file = Files.createTempFile("table", "");
    }

    @AfterTry
    void delete() throws IOException {
        Files.delete(file);
    }

    private static Workbooks book(String sheet) {
        return new Workbooks().format("14").strings("<si><t>word</t></si>").sheet(sheet);
    }

    private void assertReadOrRefused(String options) {
        Throwable thrown = catchThrowable(() -> Sheet.read(Path.of(file + options), List.of("a")));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(BadInputException.class).hasMessageStartingWith(file.toString());
        }
    }

    @Property(tries = 400, seed = "1")
    void anyTextIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "a", "\"a\"", "\n", "\n", "\r", ",", ";", "\t", " ", "\"", "1", "1,250", "Total", "é", "\uFEFF");
        StringBuilder text = new StringBuilder(random.nextBoolean() ? "a" : "\"a\" \"b\"");
        random.ints(random.nextInt(25), 0, pieces.size()).forEach(at -> text.append(pieces.get(at)));
        Files.writeString(file, text);
        assertReadOrRefused(
                List.of("", "", "#encoding=Shift_JIS", "#encoding=UTF-16").get(random.nextInt(4)));
    }

    @Property(tries = 300, seed = "2")
    void aSheetWithWrongValuesIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String[] pieces = SHEET.split("(?<=['>:])|(?=['<:])", -1);
        List<String> junk = List.of("", "-1", "0", "1e999", "9999999", "A1", "A2", "C2", "XFD1048576", "s", "b");
        for (int changed = 0; changed < 3; ) {
            int at = random.nextInt(pieces.length);
            if (pieces[at].matches("[A-Z]?\\d+")) {
                pieces[at] = junk.get(random.nextInt(junk.size()));
                changed++;
            }
        }
        book(String.join("", pieces)).write(file);
        assertReadOrRefused("");
    }

    @Property(tries = 200, seed = "3")
    void aDamagedArchiveIsNeverMisread(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Sheet.Line> intact =
                Sheet.read(book(SHEET).write(file), List.of("a")).lines();
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, bytes);
        Throwable thrown = catchThrowable(
                () -> assertThat(Sheet.read(file, List.of("a")).lines()).isEqualTo(intact));
        if (thrown != null) {
            assertThat(thrown).isInstanceOf(BadInputException.class);
        }
    }
}
