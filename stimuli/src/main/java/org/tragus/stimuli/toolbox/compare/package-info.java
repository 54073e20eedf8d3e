/** Measures of one HRTF, and of how two differ. */
@NullMarked
package org.tragus.stimuli.toolbox.compare;

import org.jspecify.annotations.NullMarked;
