/**
 * The method of adjustment, in which the subject turns a variable while the sound plays, from a random start, and confirms
 * it. The mean of a run's settings is its threshold.
 */
@NullMarked
package org.tragus.protocols.task.adjustment;

import org.jspecify.annotations.NullMarked;
