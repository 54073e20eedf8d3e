package org.tragus.protocols.session;

/** A response, and how long after the answers were unlocked it came. */
public record Answer(Response response, double milliseconds) implements SubjectAction {}
