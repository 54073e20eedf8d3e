package org.tragus.protocols.session.trial;

import org.tragus.protocols.task.Response;

/** A response, and how long after the answers were unlocked it came. */
public record Answer(Response response, double milliseconds) implements SubjectAction {}
