package org.tragus.hardware.audio;

/** The sound card is missing, refuses the format, or stopped working. */
public class AudioException extends RuntimeException {
    public AudioException(String message) {
        super(message);
    }
}
