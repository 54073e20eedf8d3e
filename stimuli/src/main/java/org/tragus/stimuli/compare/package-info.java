/** Measures of one HRTF, and of how two differ. */
@NullMarked
package org.tragus.stimuli.compare;

import org.jspecify.annotations.NullMarked;
