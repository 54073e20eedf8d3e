/** Directions around the head, in SOFA's convention, and how to weigh the measured ones that surround another. */
@NullMarked
package org.tragus.stimuli.geometry;

import org.jspecify.annotations.NullMarked;
