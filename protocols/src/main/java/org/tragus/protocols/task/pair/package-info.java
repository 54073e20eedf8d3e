/**
 * The paired comparison, in which the subject prefers one of two levels of a factor, pair after pair, until one has won.
 * Later blocks can use the winner.
 */
@NullMarked
package org.tragus.protocols.task.pair;

import org.jspecify.annotations.NullMarked;
