/** Reads WAV, AIFF, FLAC, NIST SPHERE and AU files, which it tells apart by their contents, and writes WAV. Damage is bad input that names the file. */
@NullMarked
package org.tragus.stimuli.soundfile;

import org.jspecify.annotations.NullMarked;
