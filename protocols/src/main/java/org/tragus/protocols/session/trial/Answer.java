package org.tragus.protocols.session.trial;

import org.tragus.protocols.task.Response;

/** A response with its response time, which counts from when the answers were unlocked. */
public record Answer(Response response, double milliseconds) implements SubjectAction {}
