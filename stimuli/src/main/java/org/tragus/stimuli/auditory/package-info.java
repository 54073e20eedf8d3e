/**
 * Measures binaural cues in rendered samples, without knowing how they were made. It holds a gammatone model of the
 * auditory periphery, and the differences in level and timing between two sounds.
 */
@NullMarked
package org.tragus.stimuli.auditory;

import org.jspecify.annotations.NullMarked;
