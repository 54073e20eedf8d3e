/**
 * Signal processing on arrays of samples. It uses {@code StrictMath} and fixed algorithms only, so that the same input
 * gives the same bits on every machine.
 */
@NullMarked
package org.tragus.stimuli.dsp;

import org.jspecify.annotations.NullMarked;
