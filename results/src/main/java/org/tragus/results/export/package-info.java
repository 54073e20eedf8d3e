/**
 * Turns stored results into tables for analysis. Each export is one class, whose columns carry their descriptions for
 * the codebook, and one line in {@link org.tragus.results.export.Export}. What is written never depends on the
 * machine's locale.
 */
@NullMarked
package org.tragus.results.export;

import org.jspecify.annotations.NullMarked;
