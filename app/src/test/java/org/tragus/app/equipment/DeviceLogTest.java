package org.tragus.app.equipment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tragus.hardware.FaultLog;
import org.tragus.stimuli.input.BadInputException;

class DeviceLogTest {
    @TempDir
    Path folder;

    private static void logFaults(Path file, String... causes) {
        DeviceLog log = DeviceLog.open(file);
        try {
            Stream.of(causes).forEach(cause -> new FaultLog("card").log(FaultLog.Fault.UNDERRUN, cause));
        } finally {
            log.close();
        }
    }

    @Test
    void nothingIsCreatedWithoutAFault() {
        logFaults(folder.resolve("settings/devices.log"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFaultIsOneLineWithItsTime() {
        Path file = folder.resolve("settings/devices.log");
        logFaults(file, "too\nlate");
        assertThat(file).content(UTF_8).matches("\\d{4}-\\S+Z \\[\\d+] WARNING card: UNDERRUN: too late\\R");
    }

    @Test
    void aClosedLogTakesNoMoreFaults() {
        logFaults(folder.resolve("first.log"));
        logFaults(folder.resolve("second.log"), "late");
        assertThat(folder.resolve("first.log")).doesNotExist();
    }

    @Test
    void aFullLogReplacesTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("devices.log"), "x".repeat((int) DeviceLog.MAX_BYTES));
        Path old = Files.writeString(folder.resolve("devices.log.old"), "last year");
        logFaults(file, "first", "second");
        assertThat(Files.readString(old).substring((int) DeviceLog.MAX_BYTES)).contains("first");
        assertThat(Files.readAllLines(file)).singleElement().asString().endsWith("second");
    }

    @Test
    void aLogThatCannotBeWrittenThrowsNothing() throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("settings"));
        assertThatCode(() -> logFaults(notAFolder.resolve("devices.log"), "late"))
                .doesNotThrowAnyException();
    }

    @Test
    void twoWritersLoseNoLine() throws IOException {
        Path file = folder.resolve("devices.log");
        try (DeviceLog one = DeviceLog.open(file);
                DeviceLog other = DeviceLog.open(file)) {
            Stream.of(one, other)
                    .parallel()
                    .forEach(log -> IntStream.range(0, 200)
                            .forEach(line -> log.publish(new LogRecord(Level.WARNING, "fault"))));
        }
        assertThat(Files.readAllLines(file)).hasSize(400).allMatch(line -> line.matches("\\S+ \\S+ WARNING fault"));
    }

    @Test
    void aFailureThatNoDeviceCausedIsNotLogged() {
        DeviceLog log = DeviceLog.open(folder.resolve("devices.log"));
        DeviceLog.logIfDeviceFailure(new BadInputException("a typing error"));
        log.close();
        assertThat(folder).isEmptyDirectory();
    }
}
