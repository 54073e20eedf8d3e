/**
 * Transformed and weighted up-down staircases, with their keys. The rules for steps and reversals are those of PSYLAB.
 */
@NullMarked
package org.tragus.protocols.procedure.staircase;

import org.jspecify.annotations.NullMarked;
