/**
 * Ways of choosing the next value of a variable from right and wrong answers. They know nothing of sound or of tasks,
 * and all values are in the variable's own unit.
 */
@NullMarked
package org.tragus.protocols.procedure;

import org.jspecify.annotations.NullMarked;
