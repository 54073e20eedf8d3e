/**
 * Makes the copy of a database and its input files that goes into an archive. Subjects' IDs, local folders and typed
 * text can be removed from it, while its sessions stay replayable.
 */
@NullMarked
package org.tragus.results.store.archive;

import org.jspecify.annotations.NullMarked;
