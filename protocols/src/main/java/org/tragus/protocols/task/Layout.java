package org.tragus.protocols.task;

import java.util.List;

/** One way that a trial can be: what each interval holds, and the index of the right answer. */
public record Layout(List<Role> intervals, int expected) {}
