/**
 * Convolution block by block, from one channel to two, with no latency and with filters that may change at every block.
 * Once it is set up it allocates nothing. It works in single precision, which doubles what a vector instruction does.
 */
@NullMarked
package org.tragus.stimuli.dsp.convolve;

import org.jspecify.annotations.NullMarked;
