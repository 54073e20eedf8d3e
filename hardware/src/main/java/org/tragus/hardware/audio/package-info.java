/**
 * Plays and records through sound cards. An {@code AudioOutput} keeps one {@code OutputLine} open for a whole session
 * and feeds it from the audio thread. Every block passes the {@code Guard} before it reaches the line.
 */
@NullMarked
package org.tragus.hardware.audio;

import org.jspecify.annotations.NullMarked;
