/**
 * Modifications that edit the magnitude or phase spectrum of a response: smoothing, linear and minimum phase, the
 * spatial dynamic range, and frequency scaling. Most are those of Rasumow et al. (2014).
 */
@NullMarked
package org.tragus.stimuli.modify.spectral;

import org.jspecify.annotations.NullMarked;
