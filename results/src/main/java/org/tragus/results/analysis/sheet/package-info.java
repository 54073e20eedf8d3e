/**
 * Analyses tables that are read from CSV or Excel files. They may be exports of Tragus or a lab's own data.
 */
@NullMarked
package org.tragus.results.analysis.sheet;

import org.jspecify.annotations.NullMarked;
