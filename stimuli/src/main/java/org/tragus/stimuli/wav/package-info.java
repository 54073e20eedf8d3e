/** Reads and writes WAV files. A file that is damaged or cut short is refused, never played in part. */
@NullMarked
package org.tragus.stimuli.wav;

import org.jspecify.annotations.NullMarked;
