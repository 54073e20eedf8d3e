/**
 * Modifications that pass every direction through the same filter. The filter is either given (equalizer, low-pass, DC
 * removal) or is the inverse of a measured response (loudspeaker, diffuse field).
 */
@NullMarked
package org.tragus.stimuli.modify.filter;

import org.jspecify.annotations.NullMarked;
