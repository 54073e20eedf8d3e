/**
 * Measures impulse responses with exponential sine sweeps. It makes the sweep and analyses the recording; the caller
 * plays and records.
 */
@NullMarked
package org.tragus.stimuli.toolbox.sweep;

import org.jspecify.annotations.NullMarked;
