package org.tragus.app.cli.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.app.testing.Lab;
import org.tragus.app.testing.SmallStudy;
import org.tragus.app.testing.Tragus;
import org.tragus.results.export.Export;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.stimuli.input.Words;

class ArchiveTest {
    private static final String MATCH = "all 3 trials match";
    private static final String CLEANED = "archive --replace-ids --no-free-text -o ./study.zip";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void runASession() throws IOException {
        lab = SmallStudy.in(folder.resolve("lab"));
    }

    @Test
    void itHoldsTheWholeStudy() throws IOException {
        lab.ok("archive -o ./study.zip");
        Map<String, String> files = unzipped();
        assertThat(files)
                .containsKeys("README.txt", "codebook.csv", "report.html", "tragus.db", "exports/forms.csv")
                .containsEntry("protocols/small.yaml", SmallStudy.PROTOCOL)
                .containsEntry("exports/trials.csv", lab.ok("export trials").out());
        for (String input : List.of("ears/S01.sofa", "lists/words.csv", "lists/a/word.wav", "lists/b/word.wav")) {
            assertThat(files).containsValue(Files.readString(lab.folder().resolve(input), ISO_8859_1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"archive -o ./study.zip", CLEANED})
    void aStudyFromWindowsReplaysFromTheZipAlone(String command) throws Exception {
        SmallStudy.asFromWindows(lab.folder());
        lab.ok(command);
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).contains(MATCH);
    }

    @Test
    void anUnzippedArchiveIsVerifiedByItsOwnInputs() throws IOException {
        lab.ok("archive -o ./study.zip");
        Lab there = new Lab(folder.resolve("there"));
        for (Map.Entry<String, String> file : unzipped().entrySet()) {
            Path path = there.folder().resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.writeString(path, file.getValue(), ISO_8859_1);
        }
        assertThat(there.ok("replay --verify").out()).contains(MATCH);
        SmallStudy.tone(there.folder().resolve(nameEndingIn("word.wav")), 100);
        assertThat(there.attempt("replay --verify").out()).contains("word.wav have changed");
    }

    @Test
    void twoVersionsOfOneFileAreKeptApart() throws IOException {
        Files.move(lab.folder().resolve("lists/a/word.wav"), lab.folder().resolve("word.wav"));
        SmallStudy.tone(lab.folder().resolve("lists/a/word.wav"), 100);
        lab.ok("run ./study.yaml --subject S02 --listener random");
        lab.ok(CLEANED);
        assertThat(alone().ok("replay --verify --db ./study.zip").out().lines())
                .hasSize(2)
                .allMatch(line -> line.endsWith(MATCH));
    }

    @Test
    void missingAndChangedInputsAreNamed() throws IOException {
        Files.delete(lab.folder().resolve("ears/S01.sofa"));
        SmallStudy.tone(lab.folder().resolve("lists/a/word.wav"), 100);
        Tragus.Result result = lab.attempt("archive -o ./study.zip");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("S01.sofa is missing", "word.wav has changed");
        assertThat(unzipped().get("README.txt")).contains("INCOMPLETE", "S01.sofa", "word.wav");
    }

    @Test
    void anAmendedTextIsKeptToo() throws Exception {
        sql("UPDATE sittings SET protocol_text = '# amended'");
        lab.ok("archive -o ./study.zip");
        assertThat(unzipped()).containsValues("# amended", SmallStudy.PROTOCOL);
    }

    @Test
    void noByteOfAnIdOrOfFreeTextRemains() throws Exception {
        lab.write("sets.yaml", SmallStudy.SETS);
        lab.ok("run ./sets.yaml --subject S02 --listener random");
        sql("""
                UPDATE parts SET answer = 'my tinnitus';
                UPDATE trials SET response = 'remarks=my tinnitus', response_code = 'filled my+tinnitus' WHERE session = 1 AND trial = 1;
                UPDATE runs SET excluded = 'sneezed' WHERE session = 1 AND run = 2;
                INSERT INTO events VALUES (1, 0, '2026-01-01T00:00:00.000Z', 'note', 'hungover');
                CREATE TABLE gone AS SELECT 'deleted' || hex(zeroblob(9000)) || 'erased'; DROP TABLE gone
                """);
        lab.ok(CLEANED);
        unzipped()
                .forEach((name, bytes) -> assertThat(name + bytes.replaceAll("base64,[\\w+/]*", ""))
                        .as(name)
                        .doesNotContain(
                                "S01",
                                "S02",
                                "Annabel",
                                "tinnitus",
                                "sneezed",
                                "hungover",
                                "erased",
                                folder.toString()));
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).contains(MATCH, "all 2 trials match");
    }

    @Test
    void keptTextLosesItsIdsAndHomeFolders() throws Exception {
        sql("UPDATE parts SET answer = 'like s02, see C:\\Users\\Anna Quist\\notes.txt'");
        lab.ok("archive --replace-ids -o ./study.zip");
        assertThat(unzipped().get("exports/forms.csv")).contains("like " + code("S02") + ", see ~\\notes.txt");
    }

    @Test
    void aNumericIdLeavesOtherNumbersAlone() throws IOException {
        SmallStudy.resource("emitter.sofa", lab.folder().resolve("ears/30.sofa"));
        lab.ok("run ./study.yaml --subject 30 --listener random --set hrtf="
                + lab.folder().resolve("ears/30.sofa"));
        lab.ok(CLEANED + " --subject 30");
        assertThat(nameEndingIn(".sofa")).endsWith("/" + code("30") + ".sofa");
        assertThat(unzipped().get("exports/localization.csv").lines().skip(1))
                .hasSize(2)
                .allMatch(row -> row.contains(",30,0,") && !row.startsWith("30,"));
    }

    @Test
    void aFolderOfResponsesReplaysWithItsFilesRenamed() throws IOException {
        Path hrirs = Files.createDirectory(lab.folder().resolve("S02"));
        for (String name : List.of("./S02_az0_el0.wav", "./S02_az30_el0.wav")) {
            new Tragus(hrirs).run("render", "--hrtf", "none", "--sound", "impulse", "-o", name);
        }
        lab.ok("run ./study.yaml --subject S02 --listener random --set hrtf=" + hrirs);
        lab.ok(CLEANED + " --subject S02");
        assertThat(nameEndingIn("_el0.wav")).doesNotContain("S02");
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).contains(MATCH);
    }

    @Test
    void anEqualizerKeepsTheFileThatItIncludes() throws IOException {
        lab.write("config.txt", "Preamp: -3 dB\nInclude: lists\\peak.txt\n");
        lab.write("lists/peak.txt", "Filter 1: ON PK Fc 500 Hz Gain -4 dB Q 1\n");
        lab.write("study.yaml", SmallStudy.PROTOCOL.replace("48 kHz", "48 kHz, headphones: {filter: config.txt}"));
        lab.ok("run ./study.yaml --subject S02 --listener random");
        lab.ok(CLEANED + " --subject S02");
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).contains(MATCH);
    }

    @Test
    void aTableKeepsItsChosenEncoding() throws IOException {
        lab.write("study.yaml", SmallStudy.PROTOCOL.replace("words.csv", "words.csv#encoding=KOI8-R"));
        lab.ok("run ./study.yaml --subject S02 --listener random");
        lab.ok(CLEANED + " --subject S02");
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).contains(MATCH);
    }

    @Test
    void anIdInAProtocolDrawsAWarning() throws IOException {
        lab.write("study.yaml", SmallStudy.PROTOCOL.replace("hrtf: none", "hrtf: ears/S02.sofa"));
        lab.ok("run ./study.yaml --subject S03 --listener random");
        assertThat(lab.ok(CLEANED).err()).contains("protocols/small-2.yaml holds S02");
        assertThat(unzipped().keySet()).noneMatch(name -> name.contains("S02"));
        assertThat(alone().ok("replay --verify --db ./study.zip").out()).doesNotContain("differ");
    }

    @Test
    void aSecondArchiveKeepsTheCodes() throws IOException {
        lab.ok(CLEANED);
        String first = code("S01");
        Files.delete(lab.folder().resolve("study.zip"));
        lab.ok(CLEANED);
        assertThat(unzipped().get("exports/trials.csv")).contains("\n" + first + ",small,");
    }

    @Test
    void aFileThatIsNoKeyIsNotReplacedByOne() {
        assertThat(lab.attempt(CLEANED + " --key ./subjects.csv").err()).contains("is never replaced");
        assertThat(lab.folder().resolve("study.zip")).doesNotExist();
    }

    @Test
    void everyExportedColumnHasADescription() {
        try (Database database = Database.open(lab.folder().resolve("tragus.db"))) {
            List<String> undescribed = new ArrayList<>();
            database.read(Filter.USUAL, results -> {
                for (Export export : Export.values()) {
                    export.described(results).headings().stream()
                            .filter(column -> column.description().isBlank())
                            .forEach(column -> undescribed.add(Words.of(export) + "." + column.name()));
                }
            });
            assertThat(undescribed).isEmpty();
        }
    }

    @Test
    void theCodebookListsAFactorsLevels() throws IOException {
        lab.ok("archive -o ./study.zip");
        assertThat(unzipped().get("codebook.csv"))
                .containsPattern("exports/trials.csv,file,factor,.*,a/word.wav; b/word.wav\n")
                .doesNotContain("no description");
    }

    @Test
    void aZipWithoutADatabaseIsRefused() throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(lab.folder().resolve("photos.zip")))) {
            zip.putNextEntry(new ZipEntry("photo.jpg"));
        }
        assertThat(lab.attempt("replay --verify --db ./photos.zip").err()).contains("not a Tragus archive");
    }

    private void sql(String statements) throws Exception {
        SmallStudy.sql(lab.folder().resolve("tragus.db"), statements);
    }

    private String code(String id) throws IOException {
        return Files.readAllLines(lab.folder().resolve("study-key.csv")).stream()
                .filter(line -> line.startsWith(id + ","))
                .findFirst()
                .orElseThrow()
                .substring(id.length() + 1);
    }

    /** A folder with only the zip, while the originals are out of reach. */
    private Lab alone() throws IOException {
        Path there = Files.createDirectory(folder.resolve("there"));
        Files.copy(lab.folder().resolve("study.zip"), there.resolve("study.zip"));
        Files.move(lab.folder(), folder.resolve(".gone"));
        return new Lab(there);
    }

    private String nameEndingIn(String ending) throws IOException {
        return unzipped().keySet().stream()
                .filter(name -> name.endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    /** Each file's bytes as characters. */
    private Map<String, String> unzipped() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(lab.folder().resolve("study.zip").toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                files.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
            }
        }
        return files;
    }
}
