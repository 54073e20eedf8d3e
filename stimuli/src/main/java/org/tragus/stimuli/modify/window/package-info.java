/**
 * Modifications that shorten an impulse response with a time window. They remove reflections and noise after the direct
 * sound.
 */
@NullMarked
package org.tragus.stimuli.modify.window;

import org.jspecify.annotations.NullMarked;
