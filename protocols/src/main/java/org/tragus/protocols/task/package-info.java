/**
 * What every task is made of: a {@link org.tragus.protocols.task.Paradigm} that says what is played, a
 * {@link org.tragus.protocols.task.ResponseFormat} that says what is answered, and perhaps a
 * {@link org.tragus.protocols.task.Scorer}. Each subpackage holds all of one family of tasks, with its keys.
 */
@NullMarked
package org.tragus.protocols.task;

import org.jspecify.annotations.NullMarked;
