/**
 * Combines a sound, an HRTF and a level into the samples that reach the ears, and lays out a trial's intervals. {@code
 * HrtfSource} opens the HRTF that a user names. Rendering for a moving head is in {@code live}.
 */
@NullMarked
package org.tragus.stimuli.render;

import org.jspecify.annotations.NullMarked;
