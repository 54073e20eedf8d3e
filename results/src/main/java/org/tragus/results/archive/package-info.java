/**
 * One zip in which a study stands alone: its database, protocols, inputs, exports, codebook and report. IDs can be
 * replaced and free text left out, and a replay can be run from the zip.
 */
@NullMarked
package org.tragus.results.archive;

import org.jspecify.annotations.NullMarked;
