/** Turns stored results into tables for analysis. What is written never depends on the machine's locale. */
@NullMarked
package org.tragus.results.export;

import org.jspecify.annotations.NullMarked;
