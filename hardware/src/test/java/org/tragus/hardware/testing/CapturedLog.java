package org.tragus.hardware.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects the device faults that are logged during a test, and keeps them off the terminal. */
public final class CapturedLog extends Handler implements BeforeEachCallback, AfterEachCallback {
    private static final Logger LOGGER = Logger.getLogger("org.tragus.hardware");

    public final List<String> messages = new CopyOnWriteArrayList<>();
    public final List<String> threadNames = new CopyOnWriteArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(this);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        LOGGER.removeHandler(this);
    }

    @Override
    public void publish(LogRecord record) {
        messages.add(record.getMessage());
        threadNames.add(Thread.currentThread().getName());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
