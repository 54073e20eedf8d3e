/**
 * Writes a study's results, figures, warnings and methods into one HTML file. The file needs nothing else to be read or
 * printed.
 */
@NullMarked
package org.tragus.results.report;

import org.jspecify.annotations.NullMarked;
