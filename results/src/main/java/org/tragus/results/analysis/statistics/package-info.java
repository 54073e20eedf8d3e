/**
 * Implements statistical methods on plain numbers: intervals, outliers, rank correlation, d' and psychometric fits.
 * Nothing here knows of the database.
 */
@NullMarked
package org.tragus.results.analysis.statistics;

import org.jspecify.annotations.NullMarked;
