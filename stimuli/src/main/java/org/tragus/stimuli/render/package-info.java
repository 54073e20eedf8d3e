/** Puts a sound, an HRTF and a level together into the samples that reach the ears, and lays out a trial's intervals. */
@NullMarked
package org.tragus.stimuli.render;

import org.jspecify.annotations.NullMarked;
