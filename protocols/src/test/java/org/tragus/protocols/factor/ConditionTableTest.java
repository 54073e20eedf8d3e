package org.tragus.protocols.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.modify.interaural.ItdOffset;

class ConditionTableTest {
    private static final String PROTOCOL = """
            format: 1
            name: tabled
            blocks:
              - name: b
                conditions: tables\\trials.csv
                stimulus: {sound: {type: click}, hrtf: none, azimuth: $Azimuth, gain: -20 dB, modify: [itd-offset: $itd]}
                task: {type: pointing}
            """;

    @TempDir
    Path folder;

    private Protocol read(String protocol, String table, String charset) throws IOException {
        Files.write(
                Files.createDirectories(folder.resolve("tables")).resolve("trials.csv"),
                table.getBytes(Charset.forName(charset)));
        return ProtocolReader.parse(protocol, "study.yaml", folder, Map.of());
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.of("azimuth,itd,note\n-30,12.5 us,früh\n45,0 us,spät\n", "UTF-8"),
                Arguments.of("\uFEFFAZIMUTH;ITD (µs);Note\r\n-30;12,5;früh\r\n;;\r\n45;0;spät\r\n", "UTF-8"),
                Arguments.of("Conditions\n\nazimuth\titd_us\tnote\n\u221230\t12.5\tfrüh\n45\t0\tspät", "UTF-16"),
                Arguments.of("azimuth;itd;note\r\n-30;12,5\u00a0µs;früh\r\n45;0 us;spät\r\n", "windows-1252"),
                Arguments.of("azimuth,itd [\u03bcs],note\n-30,\"12,5\",früh\n45,0,spät\n", "UTF-16LE"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void eachRowIsAConditionHoweverTheTableWasSaved(String table, String charset) throws IOException {
        Protocol protocol = read(PROTOCOL, table, charset);
        List<Condition> conditions = protocol.blocks().get(0).preview();

        assertThat(conditions.stream().map(Condition::levels))
                .containsExactly(
                        Map.of("Azimuth", "-30", "itd", "12.5 us", "note", "früh"),
                        Map.of("Azimuth", "45", "itd", "0 us", "note", "spät"));
        assertThat(conditions.get(0).stimuli().of(Role.TARGET, 0).modifications())
                .containsExactly(new ItdOffset(12.5e-6));
        assertThat(protocol.provenance().inputs())
                .containsKey(folder.resolve("tables/trials.csv").toString());
    }

    @Test
    void rowsAreCrossedWithOtherFactors() throws IOException {
        String crossed =
                Drafts.edit(PROTOCOL, "tables\\trials.csv", "{table: tables/trials.csv, itd: [0 us, 9 us, 20 us]}");

        assertThat(read(crossed, "azimuth\n10\n20\n", "UTF-8").blocks().get(0).preview())
                .hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "azimuth,itd/10,5 us/20,7 Hz|trials.csv:3:2: \"7 Hz\" needs a unit of time",
                "azimuth,itd/10,5 us/,7 us|trials.csv:3:1: the cell under \"azimuth\" is empty",
                "azimuth,itd/10,5 us/10,5 us|trials.csv:3:1: this row is there twice",
                "azimuth,itd (us)/10,\"1,200\"|trials.csv:2: \"1,200\" could have decimals or a separator of thousands",
                "azimuth;itd (us)/10,5;1.200|trials.csv:2: \"1.200\" could have",
                "angle,delay/10,5 us|no header row has a name that the block uses",
                "azimuth,itd,subject/10,5 us,A|trials.csv:1:3: \"subject\" must be renamed",
                "azimuth,itds/10,5 us|did you mean \"itds\""
            })
    void aMistakeNamesItsCell(String table, String message) {
        assertThatThrownBy(() -> read(PROTOCOL, table.replace('/', '\n'), "UTF-8"))
                .hasMessageContaining(message);
    }
}
