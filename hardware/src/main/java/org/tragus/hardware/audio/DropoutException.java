package org.tragus.hardware.audio;

/** The sound was not heard as it was made: the buffer ran empty, or the device stopped. Trying again may work. */
public final class DropoutException extends AudioException {
    DropoutException(String message) {
        super(message);
    }
}
