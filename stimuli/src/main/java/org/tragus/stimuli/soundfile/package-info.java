/**
 * Reads WAV, AIFF, FLAC, NIST SPHERE and AU files, which it tells apart by their contents, and writes WAV. A damaged
 * file is reported as bad input, with its name.
 */
@NullMarked
package org.tragus.stimuli.soundfile;

import org.jspecify.annotations.NullMarked;
