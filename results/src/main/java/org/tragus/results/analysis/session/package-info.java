/**
 * Analyses the sessions in a database: thresholds, proportions correct, performance at chance, ratings and tournaments.
 * The commands and the report share these analyses.
 */
@NullMarked
package org.tragus.results.analysis.session;

import org.jspecify.annotations.NullMarked;
