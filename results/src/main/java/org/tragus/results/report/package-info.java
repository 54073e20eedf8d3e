/** One HTML file that holds a study's results, figures, warnings and methods, and needs nothing else to be read or printed. */
@NullMarked
package org.tragus.results.report;

import org.jspecify.annotations.NullMarked;
