package org.tragus.app.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.app.testing.Tragus;

class SimulateCommandTest {
    private Tragus tragus;

    @BeforeEach
    void enter(@TempDir Path folder) {
        tragus = new Tragus(folder);
    }

    @Test
    void theJsonHoldsTheListenersThreshold() {
        JsonObject json = JsonParser.parseString(tragus.run(
                                "simulate",
                                "itd-jnd",
                                "--listener",
                                "psychometric:threshold=60us",
                                "--sessions",
                                "20",
                                "--json")
                        .out())
                .getAsJsonObject();
        assertThat(json.get("trials_mean").getAsInt()).isEqualTo(140);
        assertThat(json.getAsJsonArray("conditions"))
                .hasSize(6)
                .allMatch(row -> Math.abs(row.getAsJsonObject().get("threshold").getAsDouble() - 60) < 15);
    }

    @Test
    void theTableHasARowForEachCondition() throws Exception {

        assertThat(tragus.run("simulate", "front-back", "--listener", "random", "--sessions", "2")
                        .out())
                .contains("azimuth=-135", "correct %")
                .doesNotContain("NaN");
    }
}
