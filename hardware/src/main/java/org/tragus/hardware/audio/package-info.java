/** Sound cards, through javax.sound.sampled. One line stays open for a session, and each trial is one buffer. */
@NullMarked
package org.tragus.hardware.audio;

import org.jspecify.annotations.NullMarked;
