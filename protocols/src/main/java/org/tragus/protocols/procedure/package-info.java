/**
 * What all psychophysical procedures share: the variable, the observation of a trial, and the threshold. A procedure
 * chooses the next value from the observations so far, in the variable's own unit, and knows nothing of sound or tasks.
 * Each family of procedures has a subpackage with its keys.
 */
@NullMarked
package org.tragus.protocols.procedure;

import org.jspecify.annotations.NullMarked;
