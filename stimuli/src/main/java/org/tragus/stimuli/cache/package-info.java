/**
 * Keeps the results of slow calculations within a bounded amount of memory. A cache allocates and locks, so the audio
 * thread never uses one.
 */
@NullMarked
package org.tragus.stimuli.cache;

import org.jspecify.annotations.NullMarked;
