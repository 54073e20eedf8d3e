/**
 * Head-related transfer functions (HRTFs): measured sets, the rigid sphere, and the impulse response (HRIR) that each
 * gives for a direction. Delays are stored beside the taps until the last step, so that changing one costs no
 * precision.
 */
@NullMarked
package org.tragus.stimuli.hrtf;

import org.jspecify.annotations.NullMarked;
