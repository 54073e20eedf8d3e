/**
 * Directions around the head and rotations of the head, in SOFA's convention: x points ahead, y left and z up. It also
 * finds the interpolation weights of the measured directions that surround any other.
 */
@NullMarked
package org.tragus.stimuli.geometry;

import org.jspecify.annotations.NullMarked;
