package org.tragus.app.equipment;

/** Where progress and warnings go: a terminal, or a window. */
public interface Messages {
    void say(String message);

    default void warn(String warning) {
        say("warning: " + warning);
    }
}
