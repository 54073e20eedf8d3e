/**
 * Measures the features of one HRTF, and the differences between two. Most measures are those of Bomhardt (2017),
 * chapters 5 and 7.
 */
@NullMarked
package org.tragus.stimuli.toolbox.compare;

import org.jspecify.annotations.NullMarked;
