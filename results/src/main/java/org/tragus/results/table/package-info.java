/**
 * Tables on their way out and in: CSV, xlsx and JSON. Text stays text and numbers stay numbers, whatever the locale or
 * the program that saved the file.
 */
@NullMarked
package org.tragus.results.table;

import org.jspecify.annotations.NullMarked;
