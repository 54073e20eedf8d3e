/**
 * Silzle's tuning by ear: a looped programme through virtual loudspeakers, whose HRTFs change while it plays. The
 * filters are made on the caller's thread, and the audio thread only fades into them.
 */
@NullMarked
package org.tragus.stimuli.toolbox.tune;

import org.jspecify.annotations.NullMarked;
