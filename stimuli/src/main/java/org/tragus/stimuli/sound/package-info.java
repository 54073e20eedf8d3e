/**
 * Mono sounds before they have a direction or a level. A {@code Waveform} is one burst of a noise, tone, click or
 * recording, and a {@code Sound} ramps and repeats it.
 */
@NullMarked
package org.tragus.stimuli.sound;

import org.jspecify.annotations.NullMarked;
