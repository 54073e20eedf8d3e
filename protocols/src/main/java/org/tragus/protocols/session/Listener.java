package org.tragus.protocols.session;

import org.tragus.protocols.session.playback.PlaybackControl;
import org.tragus.protocols.session.trial.Responder;
import org.tragus.protocols.session.trial.SubjectDisplay;

/**
 * Whoever takes part: a person at a window, or a simulation. A listener has three jobs, which are to respond, to read the
 * display and to control playback. A simulation needs only {@link #act}.
 */
public interface Listener extends Responder, SubjectDisplay, PlaybackControl {
    /** The head whose pose is used when there is no tracker. */
    default Head head() {
        return Head.STILL;
    }
}
