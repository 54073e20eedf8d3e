/**
 * Head-related transfer functions: measured sets, the rigid sphere, and the response that each gives for a direction.
 * Delays travel beside the taps until the last step, so that changing one costs no precision.
 */
@NullMarked
package org.tragus.stimuli.hrtf;

import org.jspecify.annotations.NullMarked;
