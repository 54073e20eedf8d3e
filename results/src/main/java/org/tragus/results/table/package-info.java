/**
 * Builds tables and writes them as CSV, xlsx or JSON. Text stays text and numbers stay numbers, whatever the locale.
 * Clashes between the names of factors and of other columns are settled here.
 */
@NullMarked
package org.tragus.results.table;

import org.jspecify.annotations.NullMarked;
