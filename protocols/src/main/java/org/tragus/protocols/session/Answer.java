package org.tragus.protocols.session;

/** A response, and how long after the end of the sound it came. */
public record Answer(Response response, double milliseconds) {}
