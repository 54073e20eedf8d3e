/**
 * The forced-choice tasks, in which the subject presses one of a few buttons and is right or wrong. They differ only in
 * their layouts and words, and share one response format and one scorer.
 */
@NullMarked
package org.tragus.protocols.task.choice;

import org.jspecify.annotations.NullMarked;
