/**
 * Computes the errors of pointing responses: lateral and polar error, confusions and the best ITD scale. The trials may
 * come from the database or from a spreadsheet.
 */
@NullMarked
package org.tragus.results.analysis.localization;

import org.jspecify.annotations.NullMarked;
