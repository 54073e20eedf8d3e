/** A model of the auditory periphery, and the differences in level and timing that it finds between two sounds. */
@NullMarked
package org.tragus.stimuli.auditory;

import org.jspecify.annotations.NullMarked;
