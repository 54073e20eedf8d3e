/**
 * Non-uniformly partitioned convolution from one channel to two, without latency (Gardner 1995). The filter may change
 * at every block, and nothing is allocated after set-up. It works in single precision, which doubles the number of
 * samples in a vector instruction.
 */
@NullMarked
package org.tragus.stimuli.dsp.convolve;

import org.jspecify.annotations.NullMarked;
