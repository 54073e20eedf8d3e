/** Sounds before they have a direction or a level: noises, tones, clicks and recordings, ramped and repeated. */
@NullMarked
package org.tragus.stimuli.sound;

import org.jspecify.annotations.NullMarked;
