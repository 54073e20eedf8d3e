package org.tragus.app.subject.view;

import javafx.scene.Parent;
import javafx.scene.input.KeyCode;

/** What fills the middle of the window. */
public interface Page {
    Parent root();

    /** A key that the window does not take for itself. */
    default void press(KeyCode key) {}

    /** A key that is being held down. */
    default void repeat(KeyCode key) {}

    /** Whether letters are typed into it, so that they cannot be commands. */
    default boolean takesText() {
        return false;
    }
}
