/**
 * Designs the filter that undoes a headphone's own response, from impulse responses or tables of levels. Also reads
 * finished filters, as sound files or as the text of AutoEq, Equalizer APO and REW.
 */
@NullMarked
package org.tragus.stimuli.headphone;

import org.jspecify.annotations.NullMarked;
