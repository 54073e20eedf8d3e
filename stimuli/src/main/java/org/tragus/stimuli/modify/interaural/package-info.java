/**
 * Modifications of the differences between the ears: the ITD, the ILD, and which ear gets which response. A positive
 * ITD or ILD moves the sound to the left.
 */
@NullMarked
package org.tragus.stimuli.modify.interaural;

import org.jspecify.annotations.NullMarked;
