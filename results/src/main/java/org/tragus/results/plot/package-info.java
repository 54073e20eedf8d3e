/**
 * Draws figures as self-contained SVG, and converts them to PNG. The colours are those of Okabe and Ito, which stay
 * apart under colour blindness.
 */
@NullMarked
package org.tragus.results.plot;

import org.jspecify.annotations.NullMarked;
