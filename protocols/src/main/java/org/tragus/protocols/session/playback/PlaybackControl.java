package org.tragus.protocols.session.playback;

import java.util.List;

/** The listener's job of stopping and switching a sound while it plays. By default each clip is heard just once. */
public interface PlaybackControl {
    /**
     * Is called repeatedly while a sound plays, and returns whether to play on.
     *
     * @param interval the index of the interval that is sounding, or -1 for none
     * @param answerable true once a loop has been heard through
     */
    default boolean keepPlaying(int interval, boolean answerable) {
        return !answerable;
    }

    /** Is called repeatedly during switched playback, and returns the clip to play. All must be heard before an answer. */
    default int wantedClip(int sounding, List<Integer> unheard) {
        return unheard.isEmpty() ? sounding : unheard.get(0);
    }
}
