/**
 * Reads an HRTF from a file or folder. {@code HrtfFile} detects the format and passes SOFA and CIPIC files on to their
 * own packages; sets that are stored as WAV files are read and written here.
 */
@NullMarked
package org.tragus.stimuli.hrtf.file;

import org.jspecify.annotations.NullMarked;
