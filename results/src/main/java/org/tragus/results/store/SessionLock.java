package org.tragus.results.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;

/** Keeps two programs from running one session. It is the system's own file lock, which ends with the process. */
final class SessionLock implements AutoCloseable {
    /** On POSIX, closing any channel to a file drops all the process's locks on it, so none is opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private SessionLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static SessionLock acquire(Path database, String subject, String protocol) {
        return tryAcquire(database, subject + "\n" + protocol)
                .orElseThrow(() -> new BadInputException(Numbers.fill(
                        "another program is already running {} for {} in {}; end that one first",
                        protocol,
                        subject,
                        database)));
    }

    /** Releases the lock and removes its file, whose name is a hash of the subject's ID. */
    void discard() {
        close();
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<SessionLock> tryAcquire(Path database, String name) {
        try {
            Path folder = Files.createDirectories(Path.of(database.toRealPath() + "-locks"));
            Path file = folder.resolve(Sha256.of(name.getBytes(UTF_8)).substring(0, 16));
            if (!HELD.add(file)) {
                return Optional.empty();
            }
            Optional<SessionLock> lock = Optional.empty();
            try {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() == null) {
                    channel.close();
                } else {
                    lock = Optional.of(new SessionLock(file, channel));
                }
                return lock;
            } finally {
                if (lock.isEmpty()) {
                    HELD.remove(file);
                }
            }
        } catch (IOException e) {
            throw new StoreException(database + ": the session cannot be locked: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
