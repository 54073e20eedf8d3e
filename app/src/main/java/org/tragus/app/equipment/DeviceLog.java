package org.tragus.app.equipment;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.tragus.hardware.audio.AudioException;
import org.tragus.hardware.tracker.TrackerException;
import org.tragus.protocols.session.trial.SessionFailedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;

/**
 * Writes the faults that the module hardware logs to a file, until it is closed. The file is opened for appending at
 * each line, so it exists only once there has been a fault, and two programs can share it.
 */
public final class DeviceLog extends Handler implements AutoCloseable {
    /** A larger file is renamed, and replaces the one that was renamed before. */
    static final long MAX_BYTES = 1_000_000;

    private static final Logger LOGGER = Logger.getLogger("org.tragus.hardware");
    private static final List<Class<?>> DEVICE_FAILURES = List.of(
            AudioException.class,
            TrackerException.class,
            SessionFailedException.class,
            SpoiltTrialException.class,
            Booth.MissingEquipmentException.class);

    private final Path file;

    private DeviceLog(Path file) {
        this.file = file;
    }

    public static DeviceLog open(Path file) {
        DeviceLog log = new DeviceLog(file);
        // The parent's handler would print each fault on standard error.
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(log);
        return log;
    }

    public static boolean isDeviceFailure(Throwable failure) {
        return DEVICE_FAILURES.stream().anyMatch(type -> type.isInstance(failure));
    }

    /** Logs a failure that has ended a command or a session, if a device caused it. */
    public static void logIfDeviceFailure(Throwable failure) {
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(DeviceLog::isDeviceFailure)
                .findFirst()
                .ifPresent(cause -> LOGGER.severe("stopped: " + cause.getMessage()));
    }

    @Override
    public synchronized void publish(LogRecord entry) {
        String line = String.join(
                " ",
                entry.getInstant().truncatedTo(ChronoUnit.MILLIS).toString(),
                "[" + ProcessHandle.current().pid() + "]",
                entry.getLevel().getName(),
                entry.getMessage().replaceAll("\\R", " "));
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            Files.writeString(file, line + System.lineSeparator(), CREATE, APPEND);
            if (Files.size(file) > MAX_BYTES) {
                rotate();
            }
        } catch (IOException | OverlappingFileLockException ignored) {
            // A log that cannot be written must not stop a session.
        }
    }

    /**
     * The lock keeps two programs from both renaming the file. It lies past the file's end, since Windows would refuse
     * the other program's line in a locked range.
     */
    private void rotate() throws IOException {
        try (FileChannel channel = FileChannel.open(file, APPEND);
                FileLock lock = channel.tryLock(Long.MAX_VALUE - 1, 1, false)) {
            if (lock != null && Files.size(file) > MAX_BYTES) {
                Files.move(file, Path.of(file + ".old"), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        LOGGER.removeHandler(this);
    }
}
