/** Measures impulse responses with exponential sine sweeps. */
@NullMarked
package org.tragus.stimuli.toolbox.sweep;

import org.jspecify.annotations.NullMarked;
