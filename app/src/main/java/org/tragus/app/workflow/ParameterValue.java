package org.tragus.app.workflow;

/**
 * The value that a parameter will have in a session.
 *
 * @param source where the value comes from, in words
 */
public record ParameterValue(String name, String value, String source) {}
