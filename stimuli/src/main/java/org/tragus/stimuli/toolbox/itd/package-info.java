/**
 * Estimates interaural time differences (ITDs) from impulse responses, and predicts them from the size of a head. An
 * ITD is in seconds, and is positive when the left ear leads.
 */
@NullMarked
package org.tragus.stimuli.toolbox.itd;

import org.jspecify.annotations.NullMarked;
