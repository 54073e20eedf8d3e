package org.tragus.app.subject;

import javafx.scene.Parent;
import javafx.scene.input.KeyCode;

/** What fills the middle of the window. */
interface Page {
    Parent root();

    /** A key that the window does not take for itself. */
    default void press(KeyCode key) {}

    /** Shows which interval is sounding, from 0, or -1 for none. */
    default void light(int interval) {}
}
