/** Draws figures as SVG that stands alone, in colours that stay apart under colour blindness (Okabe and Ito). */
@NullMarked
package org.tragus.results.plot;

import org.jspecify.annotations.NullMarked;
