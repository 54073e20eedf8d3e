/** Designs the filter that undoes a headphone's own response, from measurements of repeated placements. */
@NullMarked
package org.tragus.stimuli.headphone;

import org.jspecify.annotations.NullMarked;
