/** Measures sound: the cues in rendered samples, an auditory model's view of them, and responses from recorded sweeps. */
@NullMarked
package org.tragus.stimuli.measure;

import org.jspecify.annotations.NullMarked;
