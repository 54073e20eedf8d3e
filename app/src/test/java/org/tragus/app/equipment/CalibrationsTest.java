package org.tragus.app.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.protocols.plan.Calibration;

class CalibrationsTest {
    @TempDir
    Path folder;

    @Test
    void theProfileSavedLastIsTheLatestAlthoughTheClockWasSetBack() throws IOException {
        Files.writeString(
                folder.resolve("unnumbered.calibration"),
                "device = card\ndate = 2031-01-01T00:00:00Z\nleft-db-spl = 99\nright-db-spl = 99\n");
        Calibrations calibrations = new Calibrations(folder);
        calibrations.save(new Calibration("z", "card", "phones", "2030-01-01T00:00:00Z", 100, 100));
        calibrations.save(new Calibration("a", "card", "phones", "2001-01-01T00:00:00Z", 110, 110));
        assertThat(calibrations.latest(Optional.of("card")).map(Calibration::name))
                .hasValue("a");
    }

    @Test
    void aDeviceGetsItsOwnLatestProfile() {
        Calibrations calibrations = new Calibrations(folder);
        calibrations.save(CeilingsTest.profile("first", "card", 100));
        calibrations.save(CeilingsTest.profile("second", "other card", 90));
        assertThat(calibrations.latest(Optional.of("card")).map(Calibration::name))
                .hasValue("first");
    }

    @Test
    void retiringSetsAProfilesFileAside() {
        Calibrations calibrations = new Calibrations(folder);
        calibrations.save(CeilingsTest.profile("old", "card", 120));
        assertThat(calibrations.retire("old")).content().contains("left-db-spl = 120");
        assertThat(calibrations.all()).isEmpty();
    }
}
