package org.tragus.protocols.session.trial;

/** What a listener does next in a trial. */
public sealed interface SubjectAction permits SubjectAction.Play, Answer {
    /** Asks to hear one of the trial's clips. */
    record Play(int clip) implements SubjectAction {}
}
